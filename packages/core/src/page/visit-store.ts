import type { Visit, Visitor } from "../sources/visitor.ts";
import { forkStore } from "../store/fork.ts";
import type { Store } from "../store/store.ts";

/** What a server hands to the components of one request, as a prop. */
export interface SentVisit extends Visit {
  /** Whether the context's `id` is the anonymous one. */
  isAnonymous: boolean;
}

/** What a provider does with such visits. */
export interface Visits {
  /** `store`, which is the root or a fork of it, as the components of `visit` see it. */
  storeFor: (store: Store, visit: SentVisit) => Store;
  /** Called once those components are in the page. */
  onShown?: (visit: SentVisit) => void;
}

/** A fork of `store` for `visitor`, unless `store` has a visitor of its own. */
export const visitedStore = (store: Store, visitor: Visitor): Store =>
  forkStore(store, {}, () => (store.getVisitor?.() ?? visitor)());

/** A server keeps nothing of a visit. */
export const serverVisits = (): Visits => ({
  storeFor: (store, { context, time }) => visitedStore(store, () => ({ context, time })),
});
