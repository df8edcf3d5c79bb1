import { REDACTED } from "@signalconf/core";
import type { State } from "@signalconf/server";

/** In place of a server-only value that the service does not tell. JSON cannot hold it, so it is never saved. */
export const HIDDEN: unique symbol = Symbol("hidden");

export const orHidden = (value: unknown): unknown => (value === REDACTED ? HIDDEN : value);

/** Whether a field has nothing to show for this value but a placeholder. */
export const isBlank = (value: unknown): boolean => value == null || value === HIDDEN;

export function markHidden(key: State["keys"][number]): State["keys"][number] {
  if (!key.isServerOnly) return key;
  const sources = key.sources.map((entry) => ({ ...entry, value: orHidden(entry.value) }));
  return { ...key, sources, value: key.isHidden ? HIDDEN : key.value };
}
