import { deferred, isEmpty, onChange, type Store, type Tree, type Visitor } from "@signalconf/core";

/** Attributes that lie over the context which the app has given its store. */
export interface LaidContext {
  /** Replaces them. Gives a promise if the store has to wait before it shows the result. */
  lay: (attributes: Tree) => Promise<unknown> | undefined;
  /** Takes them off, unless the app or another provider has set a context since. */
  remove: () => void;
}

interface Slot {
  get: () => Visitor;
  set: (visitor: Visitor) => unknown;
}

/** The app's visitor below each that a provider has made, so that no provider builds on the attributes of another. */
const appVisitors = new WeakMap<Visitor, Visitor>();

/** A fork counts as refreshing while an asynchronous schema checks it. */
function checked(fork: Store): Promise<void> | undefined {
  if (!fork.status.peek().refreshing) return undefined;
  const done = deferred<void>();
  const stop = onChange(fork.status, ({ refreshing }) => {
    if (!refreshing) done.resolve();
  });
  return done.promise.then(stop);
}

/** Where a store keeps its visitor. Nowhere if rules are off. */
function slotOf(store: Store): Slot | undefined {
  const { getVisitor, setVisitor, sources } = store;
  const source = sources.find(({ contexts }) => contexts);
  if (!source || !setVisitor) return source?.contexts;
  return {
    get: () => getVisitor!() ?? source.visitor!,
    set(visitor) {
      setVisitor(visitor);
      return checked(store);
    },
  };
}

function withAttributes(below: Visitor, attributes: Tree): Visitor {
  const visitor: Visitor = () => {
    const { context, time } = below();
    return { context: { ...context, ...attributes, id: attributes.id ?? context.id }, time };
  };
  appVisitors.set(visitor, below);
  return visitor;
}

export function laidContext(store: Store): LaidContext {
  const slot = slotOf(store);
  let laid: Visitor | undefined;

  function lay(attributes: Tree): Promise<unknown> | undefined {
    if (!slot) return undefined;
    const present = slot.get();
    const ofApp = appVisitors.get(present) ?? present;
    laid = isEmpty(attributes) ? undefined : withAttributes(ofApp, attributes);
    const next = laid ?? ofApp;
    const waiting = next === present ? undefined : slot.set(next);
    return waiting instanceof Promise ? waiting : undefined;
  }

  return {
    lay,
    remove() {
      if (laid && laid === slot!.get()) void lay({});
    },
  };
}
