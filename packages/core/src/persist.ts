import { printWarning } from "./error.ts";
import { mergeLayers } from "./merge.ts";
import type { Source } from "./source.ts";
import { isObject, type Tree } from "./tree.ts";

/** Stored under `signalconf:<URL>` in localStorage. Later releases must still read version 1. */
interface Stored {
  version: 1;
  values: Tree;
}

/** Keeps the source's last good layer, and starts from it when the source is unreachable. */
export function withPersistence(source: Source): Source {
  const key = `signalconf:${source.name}`;
  // Storage may be missing (a worker, Node), forbidden or full. None of that is a reason to fail a load.
  const storage = (): Storage | undefined => (globalThis.window as Window | undefined)?.localStorage;
  let kept: Tree | undefined;
  return {
    ...source,
    accept(values) {
      if (!values || values === kept) return;
      kept = values;
      try {
        storage()?.setItem(key, JSON.stringify({ version: 1, values } satisfies Stored));
      } catch (error) {
        printWarning(`Cannot keep ${source.name} in localStorage: ${String(error)}`);
      }
    },
    fallback(error, below, sources) {
      if (error.code !== "unreachable") return;
      try {
        const stored = JSON.parse(storage()?.getItem(key) ?? "{}") as Partial<Stored>;
        if (stored.version !== 1 || !isObject(stored.values)) return;
        // An older build stored it, and this one may expect other types.
        let fits = true;
        mergeLayers(sources, [...below, stored.values], () => (fits = false));
        return fits ? stored.values : undefined;
      } catch {
        return;
      }
    },
  };
}
