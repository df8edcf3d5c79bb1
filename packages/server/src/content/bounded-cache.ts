/** Gives the value kept for `key` if it has this `stamp`, and else makes one, which counts as `size` bytes. */
export type BoundedCache<Value> = (key: string, stamp: string, size: number, make: () => Value) => Value;

/** A cache that drops what was used longest ago once the sizes add up to more than `limit`. */
export function boundedCache<Value>(limit: number): BoundedCache<Value> {
  /** In the order of their last use. */
  const entries = new Map<string, { stamp: string; size: number; value: Value }>();
  let total = 0;

  function drop(key: string): void {
    total -= entries.get(key)?.size ?? 0;
    entries.delete(key);
  }

  return (key, stamp, size, make) => {
    const kept = entries.get(key);
    const entry = kept?.stamp === stamp ? kept : { stamp, size, value: make() };
    drop(key);
    for (const oldest of entries.keys()) {
      if (total + entry.size <= limit) break;
      drop(oldest);
    }
    entries.set(key, entry);
    total += entry.size;
    return entry.value;
  };
}
