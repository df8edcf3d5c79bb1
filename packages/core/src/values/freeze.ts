/** Freezes JSON data in place, at every level. A module of its own: a static `~config` needs nothing else. */
export function freeze<T>(value: T): T {
  if (value && typeof value === "object") Object.values(value).forEach(freeze);
  return Object.freeze(value);
}
