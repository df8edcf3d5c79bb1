import { type Broadcast, createBroadcast } from "../broadcast.ts";
import type { Overrides } from "../overrides.ts";

/** The backends' document and streams. */
export interface BackendStreams {
  /** Made on first use, so that a service which no backend follows serialises each change once. */
  broadcast: () => Broadcast;
  close: () => void;
}

/** They have a limit of their own, so that no number of tabs can lock the backends out. */
export function backendStreams(overrides: Overrides, maxConnections: number): BackendStreams {
  const feed = {
    revision: overrides.server,
    document: () => overrides.server().document(),
    rules: () => overrides.server().rules,
    onChange: overrides.onSettled,
  };
  let broadcast: Broadcast | undefined;
  const open = (): Broadcast => (broadcast ??= createBroadcast(feed, maxConnections, () => {}));
  return { broadcast: open, close: () => open().close() };
}
