import { changesOf, type JsonSchema, type Tree } from "@signalconf/core";
import type { Notes } from "./notes.ts";

export const REMEDY =
  "To be sure, run `signalconf emit` where the project's schema file is, or name that with --schema.";

const overlap = (one: readonly string[], other: readonly string[]): boolean =>
  one.every((key, at) => at >= other.length || key === other[at]);

/** The keys whose values are not the bundle's, and lie at, in or around one of `paths`. */
export const deployedKeysAt = (paths: string[][], bundled: Tree, values: Tree): string[] =>
  changesOf(bundled, values)
    .filter((change) => paths.some((path) => overlap(path, change.path)))
    .map(({ path }) => path.join("."));

export function uncheckedWarning(keys: string[], jsonSchema: JsonSchema & Notes): string {
  const why = jsonSchema["x-annotated"]
    ? "it has a check there that the manifest's JSON Schema lacks"
    : "the manifest does not say which of its checks the JSON Schema lacks";
  return `Only the app's schema can judge ${keys.join(", ")}, since ${why}. Browsers refuse a value that fails. ${REMEDY}`;
}
