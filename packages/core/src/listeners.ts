import type { Changes } from "./changes.ts";
import type { Path } from "./path.ts";
import { child, keysOfBoth } from "./tree.ts";

/** Who follows what, by `pathId` or `STATE`. A listener is only told to read again. */
export type Listeners = Map<string, Set<() => void>>;

/** The id of a store's status. */
export const STATE = ".";

/** A dotted path is its own id. Two paths that share one, as `["a.b"]` and `"a.b"` do, only read again for nothing. */
export const pathId = (path: Path = ""): string => (typeof path === "string" ? path : path.join("."));

/** An id leaves the table with its last listener. */
export function listen(listeners: Listeners, id: string, listener: () => void): () => void {
  const set = listeners.get(id) ?? new Set();
  listeners.set(id, set.add(listener));
  return () => {
    if (set.delete(listener) && !set.size) listeners.delete(id);
  };
}

export const tell = (listeners: Listeners, id: string): void =>
  listeners.get(id)?.forEach((listener) => {
    try {
      listener();
    } catch (error) {
      console.error(error);
    }
  });

/** Tells the listeners of the paths that differ. It walks what changed, never the list of listeners. */
export function wake(
  listeners: Listeners,
  last: unknown,
  next: unknown,
  changes?: Changes,
  path: string[] = [],
): void {
  if (last === next || !listeners.size) return;
  tell(listeners, pathId(path));
  const byKey = changes !== true && changes;
  for (const key of byKey ? byKey.keys() : keysOfBoth(last, next))
    wake(listeners, child(last, key), child(next, key), byKey ? byKey.get(key) : true, [...path, key]);
}
