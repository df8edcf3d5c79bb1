import { type ConfigStore, freeze, layersOf, storeOf } from "@signalconf/core";

/** One file, variable set or other source that gave values. */
export interface ConfigLayer {
  /** A file from the project's folder, a URL, or the name of a source. */
  name: string;
  /** What it gave, before merging: keys may be dotted and text is not yet converted. */
  values: Readonly<Record<string, unknown>>;
}

/** The layers that give a store values, lowest first. */
export function listLayers<T>(store: ConfigStore<T>): ConfigLayer[] {
  return layersOf(storeOf(store))
    .flatMap(({ name, values, parts }) => {
      if (!values) return [];
      const files = parts?.() ?? [];
      return files.length > 1 ? files : [{ name: files[0]?.name ?? name, values }];
    })
    .filter(({ values }) => Object.keys(values).length)
    .map(({ name, values }) => ({ name, values: freeze(values) }));
}
