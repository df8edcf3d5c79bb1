import {
  isEqual,
  layersOf,
  onChange,
  mergeTrees,
  refuseKeys,
  replaying,
  type Source,
  type Store,
  type Tree,
} from "@signalconf/core";

const NAME = "the service's overrides";

/** `sources` with the overrides on top, or below the `overrides` option, which wins in browsers too. */
export type AddOverrides = (sources: Source[], endsInOption: boolean) => Source[];

/** Brings the overrides of a service that a framework's server mounts into that server's own stores. */
export interface PushedOverrides {
  /** For a store that pages are made from. No override of a server-only key ever reaches it. */
  addToPublic: AddOverrides;
  addToServerOnly: AddOverrides;
  push: (values: Tree, serverValues: Tree) => Promise<unknown>;
}

/** The overrides of one kind of store. */
function createChannel(): { addTo: AddOverrides; push: (values: Tree) => Promise<unknown> } {
  let overrides: Tree = {};
  const updates = new Set<(values: Tree) => unknown>();
  return {
    addTo(sources, endsInOption) {
      const { keepText, keepDots } = sources[0]!;
      const pushed: Source = {
        name: NAME,
        untyped: true,
        keepText,
        keepDots,
        // The server's schema may refuse a public value that the service has taken, which must not block the rest.
        salvage: refuseKeys,
        load: () => overrides,
        watch: (update) => (updates.add(update), () => void updates.delete(update)),
      };
      const own = sources.filter(({ visitor }) => !visitor);
      return [...own, pushed, ...(endsInOption ? own.slice(-1) : []), ...sources.slice(own.length)];
    },
    push(values) {
      overrides = values;
      return Promise.all([...updates].map((update) => update(values)));
    },
  };
}

export function createPushedOverrides(): PushedOverrides {
  const [forPages, forServer] = [createChannel(), createChannel()];
  return {
    addToPublic: forPages.addTo,
    addToServerOnly: forServer.addTo,
    push: (values, serverValues) =>
      Promise.all([forPages.push(values), forServer.push(mergeTrees(values, serverValues))]),
  };
}

/** What `store` has read below the overrides, so that the service never reads a file or a variable differently. */
export function sourcesBelow(store: Store): Source[] {
  const end = store.sources.findIndex(({ name }) => name === NAME);
  return layersOf(store)
    .slice(0, end)
    .map((layer, position) => replaying(layer, () => layersOf(store)[position]!.values));
}

/** Calls `listener` when one of `sources`, which replay `store`, has other values. Returns how to stop. */
function onOtherValues(store: Store, sources: Source[], listener: () => unknown): () => void {
  const read = (): unknown[] => sources.map(({ load }) => load());
  let last = read();
  return onChange(store.resolved, () => {
    const values = read();
    // Each push of the overrides comes here too, and must not bring about the next.
    if (isEqual(values, last)) return;
    last = values;
    listener();
  });
}

/** The same for the store of `~config/server`, with what tells whose each key is. They follow that store by themselves. */
export function serverSourcesBelow(store: Store): Source[] {
  const sources = sourcesBelow(store).map((source, position): Source => {
    const { secret, unset, sensitive } = store.sources[position]!;
    return { ...source, secret, unset, sensitive };
  });
  // A refresh loads every source, so any one can carry the trigger.
  sources[0]!.watch = (update) => onOtherValues(store, sources, update);
  return sources;
}

/** Whether the build has found that no variable goes into the values of the server-only file. */
export const hasLiteralServerFile = ({ sources }: Store): boolean =>
  sources.some((source) => "isLiteral" in source && source.isLiteral === true);
