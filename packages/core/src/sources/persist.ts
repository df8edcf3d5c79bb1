import type { Fault } from "../merge/layer.ts";
import { mergeLayers } from "../merge/merge-layers.ts";
import { printWarning } from "../values/error.ts";
import { isObject, type Tree } from "../values/tree.ts";
import type { Source } from "./source.ts";

/** Stored under `signalconf:<URL>` in localStorage. Later releases must still read version 1. */
interface Stored {
  version: 1;
  values: Tree;
}

// Storage may be missing (a worker, Node), forbidden or full. None of that is a reason to fail a load.
const storage = (): Storage | undefined => (globalThis.window as Window | undefined)?.localStorage;

function readStored(key: string): Tree | undefined {
  try {
    const { version, values } = JSON.parse(storage()?.getItem(key) ?? "{}") as Partial<Stored>;
    return version === 1 && isObject(values) ? values : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the source's last good layer, and starts from it when the source is unreachable. */
export function withPersistence(source: Source): Source {
  const key = `signalconf:${source.name}`;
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
    fallback(error, { below, schemaTypes }) {
      if (error.code !== "unreachable") return undefined;
      const values = readStored(key);
      // An older build stored it, and this one may expect other types.
      const faults: Fault[] = [];
      mergeLayers([...below, { ...source, schemaTypes, values }], faults);
      return faults.length === 0 ? values : undefined;
    },
  };
}
