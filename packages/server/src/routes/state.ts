import type { Resolved, Tree } from "@signalconf/core";
import type { Caller } from "../access/caller.ts";
import type { Broadcast } from "../overrides/broadcast.ts";
import { type KeyState, listKeys } from "./key-state.ts";
import type { Overrides } from "../overrides/overrides.ts";
import type { ServerState } from "../overrides/server-only/applied-server.ts";
import { isOfRule } from "../overrides/rules/rule-list.ts";
import { allValues } from "../storage/versions.ts";
import { type RulesState, rulesState, runningRules, withRuleNames } from "./rules/rules-state.ts";
import { listServerKeys } from "./server-keys.ts";

/** What the inspector and the CLI show. */
export interface State {
  /** What people call this service, such as "Production". */
  name?: string;
  /** Who asks. The service of an earlier release does not say. */
  caller?: Pick<Caller, "name" | "role" | "via">;
  version: number;
  overrides: Tree;
  clients: number;
  /** Set while the storage is unreachable, so that it may hold other overrides. */
  isStale?: true;
  /** Why the newest input is not in effect, if it is not. */
  error: string | null;
  /** The first of the stored overrides that this build leaves out, and how many there are. */
  refused: { keys: { path: string[]; reason: string }[]; count: number };
  keys: KeyState[];
  rules: RulesState;
  /** The topmost server-only paths, below which a new key is server-only too. */
  serverOnly?: string[][];
}

const MAX_REFUSED = 50;

/** Gives a function that reads the state. An open inspector polls, so the keys are listed once for each result. */
export function stateReader(overrides: Overrides, broadcast: Broadcast): () => Promise<State> {
  const listed = new WeakMap<Resolved | ServerState, Promise<State["keys"]>>();
  /** A rule ends with no new result. */
  let marked: { resolved: Resolved; running: number; keys: Promise<KeyState[]> } | undefined;

  function publicKeys(): Promise<KeyState[]> {
    const store = overrides.store();
    const resolved = store.resolved.peek()!;
    if (!listed.has(resolved)) listed.set(resolved, listKeys(resolved, store.check));
    const rules = runningRules(resolved);
    if (marked?.resolved !== resolved || marked.running !== rules.length) {
      const keys = listed.get(resolved)!.then((plain) => withRuleNames(plain, rules));
      marked = { resolved, running: rules.length, keys };
    }
    return marked.keys;
  }

  return async () => {
    const stored = await overrides.sync();
    const keys = publicKeys();
    const server = overrides.server();
    if (!listed.has(server)) listed.set(server, listServerKeys(server));
    const refused = overrides.refused().filter((each) => !isOfRule(each));
    return {
      version: stored.version,
      overrides: allValues(stored),
      clients: broadcast.count(),
      error: overrides.error()?.message ?? null,
      refused: {
        keys: refused.slice(0, MAX_REFUSED).map(({ path, issue }) => ({ path, reason: issue.message })),
        count: refused.length,
      },
      rules: rulesState(stored.values, overrides),
      serverOnly: server.backend?.serverOnly,
      keys: [...(await keys), ...(await listed.get(server)!)],
    };
  };
}
