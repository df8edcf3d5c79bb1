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
import { isOfRule } from "./rules/rule-list.ts";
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

const idOf = ({ issue }: Refused): string => issue.source + issue.path + issue.message;

function leftOutMessage({ path, issue }: Refused): string {
  const key = path.join(".");
  return isOfRule({ path })
    ? `The stored rule ${path[1]} is left out (${issue.path} ${issue.message}). Unless another build needs it: signalconf rollout ${path[1]} --remove`
    : `The stored override of ${key} is left out (${issue.message}). Unless another build needs it: signalconf unset ${key}`;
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
    const known = new Set(refused.map(idOf));
    refused = refusedIn(store.resolved.peek()!, read(), config);
    const added = refused.filter((each) => !known.has(idOf(each)));
    for (const each of added.slice(0, MAX_LOGGED)) {
      const key = each.path.join(".");
      log({
        level: "warn",
        event: "refused-override",
        message: leftOutMessage(each),
        fields: { key, refused: refused.length },
      });
    }
  }

  function error(): ConfigError | null {
    const failure = store.status.peek().error;
    const left = store.resolved.peek()!.refused;
    const sources = new Set([NAME, ...(left ?? []).map(({ issue }) => issue.source)]);
    const isOnlyRefused = left && failure?.issues.every(({ source }) => sources.has(source));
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
