import type { Resolved } from "../resolve/evaluate.ts";
import { derivedSignals, settledStatus, type Store } from "../store/store.ts";

/** `store` as one server render sees it: at the first snapshot that it reads, however long it streams. */
export function heldStore(store: Store): Store {
  const { derive } = store;
  const settled = settledStatus(store);
  let held: Resolved | undefined;
  // Once it holds a snapshot it depends on nothing, so no subscriber can keep a request's fork alive.
  const resolved = derive(() => {
    held ??= store.resolved.peek();
    return held ?? store.resolved.value;
  });
  return {
    ...store,
    ...derivedSignals(derive, resolved),
    status: derive(() => (resolved.value ? settled : store.status.value)),
    first: () => resolved.peek()?.snapshot,
  };
}
