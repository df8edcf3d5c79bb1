import {
  ConfigError,
  createStore,
  onChange,
  type Refused,
  schemaCheck,
  type Store,
  type Tree,
  withRules,
} from "@signalconf/core";
import type { Log } from "../telemetry/log.ts";
import type { ServedConfig } from "./served-config.ts";
import { NAME, refusedIn, storedSource } from "./stored-source.ts";

const MAX_LOGGED = 20;

/** One build's config with the stored overrides on top. */
export interface AppliedConfig {
  config: ServedConfig;
  store: Store;
  /** Takes up what `read` gives now. */
  update: () => Promise<unknown>;
  refused: () => Refused[];
  /** What is wrong apart from those. */
  error: () => ConfigError | null;
}

/** Rejects if the config is invalid. `read` gives the stored overrides, and `onChanged` is told of each new result. */
export async function applyConfig(
  config: ServedConfig,
  read: () => Tree,
  onChanged: () => void,
  log: Log,
): Promise<AppliedConfig> {
  let push: (values: Tree) => unknown;
  const stored = storedSource(config, read);
  stored.watch = (update) => {
    push = update;
  };
  const store = createStore([...config.sources, stored], {
    check: withRules(schemaCheck(config.checks)),
    warn: () => {},
  });
  try {
    await store.ready();
  } catch (failure) {
    store.stop();
    throw failure;
  }

  let refused: Refused[] = [];
  function noteRefused(): void {
    const known = new Set(refused.map(({ issue }) => issue.path + issue.message));
    refused = refusedIn(store.resolved.peek()!, read(), config);
    const added = refused.filter(({ issue }) => !known.has(issue.path + issue.message));
    for (const { path, issue } of added.slice(0, MAX_LOGGED)) {
      const key = path.join(".");
      log({
        level: "warn",
        event: "refused-override",
        message: `The stored override of ${key} is left out (${issue.message}). Unless another build needs it: signalconf unset ${key}`,
        fields: { key, refused: refused.length },
      });
    }
  }

  function error(): ConfigError | null {
    const failure = store.status.peek().error;
    const isOnlyRefused =
      store.resolved.peek()!.refused && failure?.issues.every(({ source }) => source === NAME);
    return isOnlyRefused ? null : failure;
  }

  let logged: string | undefined;
  function logError(): void {
    const message = error()?.message;
    if (message && message !== logged) log({ level: "error", event: "notice", message });
    logged = message;
  }

  noteRefused();
  logError();
  onChange(store.status, logError);
  onChange(store.resolved, () => {
    noteRefused();
    onChanged();
  });
  return { config, store, update: () => Promise.resolve(push(read())), refused: () => refused, error };
}
