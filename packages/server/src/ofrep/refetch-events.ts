import { isEqual, nextChange, type Outcome, rulesInEffect } from "@signalconf/core";
import { type Broadcast, createBroadcast, type Feed } from "../overrides/broadcast.ts";
import type { Overrides } from "../overrides/overrides.ts";

/** Timers stand still while a machine sleeps and cannot wait for weeks, so a wait looks at the clock this often. */
const CLOCK_INTERVAL = 10_000;

/** The version of the overrides that an event's `etag` names. */
export const versionIn = (etag: string | null): number => Number(/^(\d+)-/.exec(etag ?? "")?.[1] ?? 0);

/** A document that is another whenever a value or a rule changes, and when a rule begins or ends. */
function refetchFeed(overrides: Overrides): Feed {
  let seen: unknown;
  let changes = 0;
  let timer: NodeJS.Timeout | undefined;

  function follow(listener: () => void): void {
    const resolved: Outcome = overrides.store().resolved.peek()!;
    const now = Date.now();
    const dueAt = nextChange(resolved.rules ?? [], now);
    const state = [resolved.snapshot, rulesInEffect(resolved), dueAt];
    if (!isEqual(seen, state)) changes++;
    seen = state;
    clearTimeout(timer);
    if (dueAt < Infinity) timer = setTimeout(follow, Math.min(dueAt - now, CLOCK_INTERVAL), listener).unref();
    listener();
  }

  return {
    revision: () => changes,
    document: () => ({ type: "refetchEvaluation", etag: `${overrides.version()}-${changes}` }),
    onChange(listener) {
      follow(listener);
      const stop = overrides.onChange(() => follow(listener));
      return () => {
        stop();
        clearTimeout(timer);
      };
    },
  };
}

/** The streams that tell OFREP's providers to ask again. One does so as it opens too, for what its client has missed. */
export const refetchEvents = (overrides: Overrides, maxConnections: number): Broadcast =>
  createBroadcast(refetchFeed(overrides), maxConnections, () => {});
