import { type ConfigStore, engineOf, freeze } from "@signalconf/core";

/** One file, variable set or other source that gave values. */
export interface ConfigLayer {
  /** A file from the project's folder, a URL, or the name of a source. */
  name: string;
  /** What it gave, before merging: keys may be dotted and text is not yet converted. */
  values: Readonly<Record<string, unknown>>;
}

/** The layers that give a store values, lowest first. */
export function listLayers<T>(store: ConfigStore<T>): ConfigLayer[] {
  const { sources, layers } = engineOf(store);
  return sources
    .flatMap((source, index) => {
      const values = layers[index];
      const parts = source.parts?.() ?? [];
      return !values ? [] : parts.length > 1 ? parts : [{ name: parts[0]?.name ?? source.name, values }];
    })
    .filter(({ values }) => Object.keys(values).length)
    .map(({ name, values }) => ({ name, values: freeze(values) }));
}
