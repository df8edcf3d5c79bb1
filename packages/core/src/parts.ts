import { ConfigError, type ConfigIssue, isError } from "./error.ts";
import { mergeLayers } from "./merge.ts";
import { type Segments, valueAt } from "./path.ts";
import type { Answer, MergeRules } from "./source.ts";
import { isObject, keysOf, type Tree } from "./tree.ts";

/** One of the layers that a source merges into its answer: a file, or a block of one. */
export interface Part extends MergeRules {
  values: Tree;
}

/** Whether a top-level key of a config file speaks about the file instead of being config. */
const isDirective = (key: string, value: unknown): boolean =>
  key === "extends" ||
  key === "$schema" ||
  key === "$meta" ||
  (key[0] === "$" && (value == null || isObject(value)));

const pick = (values: Tree, keep: (key: string) => boolean): Tree =>
  Object.fromEntries(keysOf(values).flatMap((key) => (keep(key) ? [[key, values[key]]] : [])));

/** A file's values less `extends`, `$schema`, `$meta` and the blocks of all environments. */
export const withoutDirectives = (values: unknown): unknown =>
  isObject(values) ? pick(values, (key) => !isDirective(key, values[key])) : values;

/** The path of the array that a key such as `sizes.2` may index. */
const listOf = (key: string): Segments | undefined => /^(.+?)\.\d+(\.|$)/.exec(key)?.[1]!.split(".");

/** Several layers as one answer. */
export function mergeParts(parts: readonly (MergeRules & { values: Answer })[]): Answer {
  const failure = parts.map(({ values }) => values).find(isError);
  if (failure) return failure;
  const layers = parts.map(({ values }) => values as Tree);
  if (layers.length < 2) return layers[0] ?? {};

  // An index into an array that none of these layers has must stay a path, since an earlier source may have it.
  const plain = mergeLayers(
    parts,
    layers.map((layer) => pick(layer, (key) => !listOf(key))),
  );
  const waits = (key: string): boolean => !!listOf(key) && valueAt(plain, listOf(key)!) === undefined;
  const issues: ConfigIssue[] = [];
  const merged = mergeLayers(
    parts,
    layers.map((layer) => pick(layer, (key) => !waits(key))),
    (issue) => issues.push(issue),
  );
  return issues[0]
    ? new ConfigError("invalid", issues)
    : layers.reduce((all, layer) => ({ ...all, ...pick(layer, waits) }), merged);
}
