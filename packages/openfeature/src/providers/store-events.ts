import { onChange, type Outcome, type Store } from "@signalconf/core";
import { changedForAnyone, changedForVisitor } from "../flags/changed-flags.ts";
import { createEmitter, type Emitter } from "./emitter.ts";

const READY = "PROVIDER_READY";
const STALE = "PROVIDER_STALE";
const ERROR = "PROVIDER_ERROR";
const CHANGED = "PROVIDER_CONFIGURATION_CHANGED";

/** A store's status and changes, as a provider's events. */
export interface StoreEvents {
  emitter: Emitter;
  start: () => void;
  stop: () => void;
  /** Runs a call of the SDK's, at whose end that takes the provider for ready, or for failed if it rejects. */
  duringCall: (work: () => Promise<unknown> | undefined) => Promise<void> | undefined;
}

interface Options {
  /** Whether flags are those of the store's own visitor. */
  followsVisitor?: boolean;
  /** Whether the provider gives no values for a reason of its own, of which the SDK knows. */
  hasFailed?: () => boolean;
}

export function storeEvents(store: Store, { followsVisitor, hasFailed }: Options = {}): StoreEvents {
  const emitter = createEmitter();
  let stops: (() => void)[] = [];
  let told: { event: string; message?: string } | undefined;
  let calls = 0;

  function tellStatus(): void {
    const { status, error } = store.status.peek();
    if (stops.length === 0 || calls > 0 || status === "loading" || hasFailed?.()) return;
    const failed = status === "error" ? ERROR : STALE;
    const [event, message] = [error ? failed : READY, error?.message];
    if (event === told?.event && message === told.message) return;
    told = { event, message };
    emitter.emit(event, { message });
  }

  function tellChanges(next: Outcome | undefined, last: Outcome | undefined): void {
    if (!next || !last) return;
    // The SDK has an event of its own for a context that it has changed.
    const own = followsVisitor && calls === 0 ? changedForVisitor(last, next) : [];
    const flagsChanged = [...new Set([...changedForAnyone(last, next), ...own])];
    if (flagsChanged.length > 0) emitter.emit(CHANGED, { flagsChanged });
  }

  function endCall(event: string, message?: string): void {
    calls--;
    told = { event, message };
    // The SDK is yet to set its status, which would undo a STALE that came now.
    setTimeout(tellStatus);
  }

  function failCall(error: Error): never {
    endCall(ERROR, error.message);
    throw error;
  }

  function stop(): void {
    for (const each of stops.splice(0)) each();
  }

  return {
    emitter,
    stop,
    start() {
      stop();
      stops = [onChange(store.status, tellStatus), onChange(store.resolved, tellChanges)];
    },
    duringCall(work) {
      calls++;
      const working = work();
      if (working) return working.then(() => endCall(READY), failCall);
      endCall(READY);
      return undefined;
    },
  };
}
