import { type ConfigRule, mergeTrees, onChange, type Resolved, type Tree } from "@signalconf/core";
import type { Log } from "../../telemetry/log.ts";
import type { ServedConfig } from "../served-config.ts";
import { type Backend, describeBackend, loadBackend } from "./backend.ts";
import { type Judge, judgeServerValues, type ServerValues } from "./server-values.ts";

const MAX_LOGGED = 20;

/** The backends' side at one moment. */
export interface ServerState extends ServerValues, Judge {
  /** What backends get: the public document with the overrides of server-only keys. */
  document: () => Tree;
  /** The public rules, for those that ask for them. */
  rules?: ConfigRule[];
}

/** One build's server side with the stored overrides of server-only keys on top. */
export interface AppliedServer {
  current: () => ServerState;
  /** Takes up `stored` beside the public `document`, which must stay the same. One call at a time. */
  update: (stored: Tree, document: () => Tree, rules?: ConfigRule[]) => Promise<void>;
  stop: () => void;
}

/** Never rejects for what the server side holds. `onChanged` is told when an `update` is due. */
export async function applyServer(
  config: ServedConfig,
  onChanged: () => void,
  log: Log,
): Promise<AppliedServer> {
  const store = config.server && (await loadBackend(config.server));
  let state: ServerState = { config, backend: undefined, values: {}, refused: [], document: () => ({}) };
  let described: Resolved | undefined;

  async function currentBackend(): Promise<Backend | undefined> {
    const resolved = store?.resolved.peek();
    if (!resolved || resolved === described) return state.backend;
    described = resolved;
    return describeBackend(resolved, config.server!);
  }

  // Neither line has the reason, which may quote a value.
  function logRefused({ refused }: ServerValues): void {
    const known = new Set(state.refused.map(({ issue }) => issue.path));
    for (const { path } of refused.filter(({ issue }) => !known.has(issue.path)).slice(0, MAX_LOGGED)) {
      const key = path.join(".");
      log({
        level: "warn",
        event: "refused-override",
        message: `The stored server-only override of ${key} is left out, and signalconf get tells why. Unless another build needs it: signalconf unset ${key}`,
        fields: { key, refused: refused.length },
      });
    }
  }
  let unread: string | undefined;
  function logUnread(): void {
    const source = store?.status.peek().error?.issues[0]?.source;
    const message = `${source} cannot be read, so changes of server-only keys cannot be checked with it. signalconf check tells why.`;
    if (source && source !== unread) log({ level: "warn", event: "notice", message });
    unread = source;
  }

  logUnread();
  if (store) {
    onChange(store.status, logUnread);
    onChange(store.resolved, onChanged);
  }
  return {
    current: () => state,
    async update(stored, document, rules) {
      const judge = { config, backend: await currentBackend() };
      const judged = await judgeServerValues(stored, document, state.values, judge);
      logRefused(judged);
      state = { ...judge, ...judged, rules, document: () => mergeTrees(document(), judged.values) };
    },
    stop: () => store?.stop(),
  };
}
