import type { Provider } from "@openfeature/web-sdk";
import type { ConfigStore } from "@signalconf/core";
import { toContext } from "../flags/context.ts";
import { type Failure, failure, isFailure } from "../flags/flag.ts";
import { laidContext } from "./laid-context.ts";
import { givenStore, notReady, resolvers } from "./resolvers.ts";
import { storeEvents } from "./store-events.ts";

/** A provider for `@openfeature/web-sdk`. A flag's key is a path, and the SDK's context lies over the store's own. */
export function webProvider<T>(store: ConfigStore<T>): Provider {
  const inner = givenStore(store, "webProvider()");
  const laid = laidContext(inner);
  let refusal: Failure | undefined;
  const events = storeEvents(inner, { followsVisitor: true, hasFailed: () => refusal !== undefined });

  /** Until the next context there are no values, since they would be another visitor's. */
  function refuse(reason: Failure): Promise<never> {
    refusal = reason;
    laid.remove();
    // The SDK loses count of its pending changes if a provider throws at once.
    return Promise.reject(Object.assign(new Error(reason.errorMessage), { code: reason.errorCode }));
  }

  function take(given: unknown): Promise<unknown> | undefined {
    const converted = toContext(given);
    if (isFailure(converted)) return refuse(converted);
    refusal = undefined;
    try {
      const waiting = laid.lay(converted.context);
      return inner.resolved.peek() ? waiting : Promise.resolve(waiting).then(inner.ready);
    } catch (error) {
      // A store that a server's requests share takes no context.
      return refuse(failure("INVALID_CONTEXT", (error as Error).message));
    }
  }

  const provider = {
    metadata: { name: "signalconf" },
    runsOn: "client",
    // A store has one context, and each domain may have its own.
    domainScoped: true,
    events: events.emitter,
    ...resolvers(() => refusal ?? inner.resolved.peek() ?? notReady(inner)),
    async initialize(context: unknown) {
      events.start();
      await events.duringCall(() => take(context));
    },
    onContextChange: (_: unknown, context: unknown) => events.duringCall(() => take(context)),
    onClose() {
      events.stop();
      laid.remove();
      return Promise.resolve();
    },
  };
  // The SDK's types have enums, which only an import of the SDK itself could give.
  return provider as unknown as Provider;
}
