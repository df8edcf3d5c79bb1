import { layersOf, replaying, type Source, type Store, type Tree } from "@signalconf/core";

const NAME = "the service's overrides";

/** Brings the overrides of a service that a framework's server mounts into that server's own stores. */
export interface PushedOverrides {
  /** `sources` with the overrides on top, or below the `overrides` option, which wins in browsers too. */
  addTo: (sources: Source[], endsInOption: boolean) => Source[];
  push: (values: Tree) => Promise<unknown>;
}

export function createPushedOverrides(): PushedOverrides {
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
        load: () => overrides,
        watch: (update) => (updates.add(update), () => void updates.delete(update)),
      };
      return [...sources, pushed, ...(endsInOption ? sources.slice(-1) : [])];
    },
    push(values) {
      overrides = values;
      return Promise.all([...updates].map((update) => update(values)));
    },
  };
}

/** What `store` has read below the overrides, so that the service never reads a file or a variable differently. */
export function sourcesBelow(store: Store): Source[] {
  const end = store.sources.findIndex(({ name }) => name === NAME);
  return layersOf(store)
    .slice(0, end)
    .map((layer, position) => replaying(layer, () => layersOf(store)[position]!.values));
}
