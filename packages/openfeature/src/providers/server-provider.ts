import type { Provider } from "@openfeature/server-sdk";
import {
  type ConfigStore,
  type Maybe,
  type Outcome,
  resolveFor,
  type Store,
  type Tree,
} from "@signalconf/core";
import { toContext } from "../flags/context.ts";
import { type Failure, isFailure } from "../flags/flag.ts";
import { matchingKey } from "../flags/matching-key.ts";
import { givenStore, notReady, resolvers } from "./resolvers.ts";
import { storeEvents } from "./store-events.ts";

/** How many combinations of matching rules keep their result. Results share all that their rules leave alone. */
const MAX_KEPT = 256;

/** Gives a store's result for a context, and runs the schema once for all contexts that match the same rules. */
function outcomeReader(store: Store): (resolved: Outcome, context: Tree) => Maybe<Outcome> {
  const kept = new Map<string, Maybe<Outcome>>();
  let keptFor: Outcome | undefined;

  return (resolved, context) => {
    if (!resolved.rules?.length) return resolved;
    if (keptFor !== resolved) kept.clear();
    keptFor = resolved;
    const time = Date.now();
    const key = matchingKey(resolved, { context, time });
    const outcome = kept.get(key) ?? resolveFor(resolved, store.check!, context, time);
    // In the order of their last use.
    kept.delete(key);
    kept.set(key, outcome);
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value!);
    return outcome;
  };
}

/** A provider for `@openfeature/server-sdk`. A flag's key is a path, and rules are matched against each call's context. */
export function serverProvider<T>(store: ConfigStore<T>): Provider {
  const inner = givenStore(store, "serverProvider()");
  const events = storeEvents(inner);
  const read = outcomeReader(inner);

  async function outcomeFor(given: unknown): Promise<Outcome | Failure> {
    const resolved = inner.resolved.peek();
    if (!resolved) return notReady(inner);
    const converted = toContext(given);
    return isFailure(converted) ? converted : read(resolved, converted.context);
  }

  const provider = {
    metadata: { name: "signalconf" },
    runsOn: "server",
    events: events.emitter,
    ...resolvers(outcomeFor),
    async initialize() {
      events.start();
      await events.duringCall(inner.ready);
    },
    onClose: () => Promise.resolve(events.stop()),
  };
  // The SDK's types have enums, which only an import of the SDK itself could give.
  return provider as unknown as Provider;
}
