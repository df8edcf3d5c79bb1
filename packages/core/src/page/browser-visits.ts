// A browser's rules where the server sends a visit with the first page, and again with a navigation or a refresh.
import { evaluate, type Resolved } from "../resolve/evaluate.ts";
import { type VisitorOptions, visitorSource } from "../rules/visitors/visitor-source.ts";
import type { Source } from "../sources/source.ts";
import type { Visitor } from "../sources/visitor.ts";
import type { Store } from "../store/store.ts";
import { isEqual } from "../values/diff.ts";
import { after } from "../values/maybe.ts";
import { share } from "../values/share.ts";
import type { Tree } from "../values/tree.ts";
import { keepRenderedId } from "./id-cookie.ts";
import { type SentVisit, visitedStore, type Visits } from "./visit-store.ts";

/** A visit is old by the time that it arrives, so a clock that is ahead of it by less than this counts as right. */
const LONGEST_LOAD = 60_000;

/** A context that the server has sent. Later visits with an equal one belong to it. */
interface Arrival {
  visit: SentVisit;
  visitor: Visitor;
  /** What `setContext` had given last when it came. A later call wins over it. */
  replaces?: Visitor;
  isShown?: boolean;
  stores: WeakMap<Store, Store>;
}

/** The last source of such a store. */
interface VisitedSource extends Source {
  visitsOf: (root: Store) => Visits;
}

/** Gives the snapshot that the server rendered `store` with. `started` is the first result of `root`. */
function renderedSnapshot(store: Store, root: Store, visit: SentVisit, started: Resolved): () => Tree {
  const visitor = store.getVisitor?.() ?? (() => visit);
  const forks = store.sources.slice(root.sources.length);
  const layers = [...started.layers, ...forks, { name: "", forked: true, load: () => ({}), visitor }];
  let snapshot: Tree | undefined;
  const checking = after(evaluate(layers, started, root.check), (resolved) => {
    snapshot = resolved.snapshot;
  });
  return () => {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- React waits for an asynchronous schema that way
    if (!snapshot) throw checking;
    return snapshot;
  };
}

/** `visitorSource` that takes visits, and goes by the server's clock from the first of them. */
export function visitedSource(options: VisitorOptions): Source {
  let skew: number | undefined;
  const source = visitorSource({ ...options, clock: () => Date.now() + (skew ?? 0) });
  const { visitorOf, set } = source.contexts!;
  const arrivals = new WeakMap<SentVisit, Arrival>();
  let last: Arrival | undefined;
  let started: Resolved | undefined;
  /** The visitor that `setContext` gave last. */
  let given: Visitor | undefined;

  const isPending = ({ isShown, replaces }: Arrival): boolean => !isShown && replaces === given;

  function arrive(visit: SentVisit): Arrival {
    const behind = visit.time - Date.now();
    skew = Math.max(skew ?? -Infinity, behind < 0 && behind > -LONGEST_LOAD ? 0 : behind);
    const { context, isAnonymous } = visit;
    if (isAnonymous) keepRenderedId(context.id as string);
    if (last && isEqual(last.visit.context, context)) return last;
    const visitor = visitorOf(isAnonymous ? { ...context, id: null } : context);
    // The first visit is as old as the page, so no call of `setContext` is older.
    return { visit, visitor, replaces: last && given, stores: new WeakMap() };
  }

  /** The router shows old visits again on the way back, and those bring nothing new. */
  function arrivalOf(visit: SentVisit): Arrival {
    if (!arrivals.has(visit)) arrivals.set(visit, (last = arrive(visit)));
    return arrivals.get(visit)!;
  }

  /** It has the new context before the root has, which must not change until the new page is shown. */
  function createStoreFor(store: Store, root: Store, arrival: Arrival): Store {
    const fork = visitedStore(store, () => (isPending(arrival) ? arrival.visitor : source.visitor!)());
    let rendered: (() => Tree) | undefined;
    let snapshot: Tree | undefined;
    function first(): Tree {
      // Only `useConfigStatus` asks this early, and the markup is that of a store which has loaded.
      if (!started) return {};
      rendered ??= renderedSnapshot(store, root, arrival.visit, started);
      // What is equal keeps its identity, so that the end of hydration renders nothing again.
      return (snapshot ??= share(fork.snapshot.peek(), rendered()) as Tree);
    }
    return { ...fork, first };
  }

  const visitsOf = (root: Store): Visits => ({
    storeFor(store, visit) {
      const arrival = arrivalOf(visit);
      if (!arrival.stores.has(store)) arrival.stores.set(store, createStoreFor(store, root, arrival));
      return arrival.stores.get(store)!;
    },
    onShown(visit) {
      const arrival = arrivalOf(visit);
      if (arrival.isShown) return;
      const visitor = isPending(arrival) ? arrival.visitor : given!;
      arrival.isShown = true;
      // Also where `setContext` has won, since the visit may have brought another id or time.
      set(visitor);
    },
  });

  const visited: VisitedSource = {
    ...source,
    visitsOf,
    contexts: { ...source.contexts!, set: (visitor) => set((given = visitor)) },
    accept(values, resolved) {
      started ??= resolved as Resolved;
      source.accept!(values, resolved);
    },
  };
  return visited;
}

/** The visits of a store whose last source is a `visitedSource`. */
export const browserVisits = (root: Store): Visits => (root.sources.at(-1) as VisitedSource).visitsOf(root);
