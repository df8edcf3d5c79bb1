/** Freezes JSON data in place, at every level. A module of its own: a static `~config` needs nothing else. */
export const freeze = <T>(value: T): T =>
  value && typeof value === "object" ? (Object.values(value).forEach(freeze), Object.freeze(value)) : value;
