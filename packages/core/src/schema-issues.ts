import { diff } from "./changes.ts";
import type { CheckedOptions } from "./checked.ts";
import { leafPaths, variableName } from "./env-names.ts";
import type { ConfigIssue } from "./error.ts";
import { mergeLayers, type Report } from "./merge.ts";
import { valueAt } from "./path.ts";
import { schemaTypes } from "./schema-types.ts";
import { scrub } from "./scrub.ts";
import type { Secrecy } from "./secrecy.ts";
import { hiddenLeaves } from "./sensitive.ts";
import type { Layers, MergeRules } from "./source.ts";
import { isObject, type Tree } from "./tree.ts";
import type { Verdict } from "./validate.ts";

/** The issue for a key that no source sets. A missing object stands for the keys that `types` has in it. */
export function missingIssue(path: string[], types: Tree, prefix: string): ConfigIssue {
  const type = valueAt(types, path);
  const inner = isObject(type) ? leafPaths(type) : [];
  const names = (inner[0] ? inner : [[]]).map((rest) => prefix + variableName([...path, ...rest]));
  const list = names.length > 4 ? `${names.slice(0, 4).join(", ")} and others` : names.join(", ");
  return { path: path.join("."), message: `is required   set ${list}`, source: "" };
}

/** Finds the position of the last layer that changed the value at a path. */
function blamer(sources: readonly MergeRules[], layers: Layers): (path: string[]) => number {
  const merged: Tree[] = [];
  const upTo = (count: number): Tree => (merged[count] ??= mergeLayers(sources, layers.slice(0, count)));
  return (path) =>
    layers.findLastIndex(
      (layer, index) => layer && diff(valueAt(upTo(index), path), valueAt(upTo(index + 1), path)),
    );
}

/** A verdict's issues with their sources, and with no secret in them. */
export function explainVerdict(
  verdict: Verdict,
  merged: Tree,
  sources: readonly MergeRules[],
  layers: Layers,
  { isSecret }: Secrecy,
  checks: CheckedOptions,
): Parameters<Report>[] {
  if (!verdict.issues[0]) return [];
  const blame = blamer(sources, layers);
  const { prefix = "CONFIG_", onMissing } = checks;
  const secrets = (path: string[]): unknown[] =>
    hiddenLeaves(valueAt(merged, path), isSecret, path).map(([, value]) => value);
  const all = secrets([]);
  return verdict.issues.flatMap(({ path, message }): Parameters<Report>[] => {
    if (valueAt(merged, path) === undefined) {
      const issue = missingIssue(path, schemaTypes(checks), prefix);
      return onMissing ? (onMissing(issue), []) : [[issue, -1]];
    }
    const index = blame(path);
    const source = sources[index];
    const origin = source ? (source.locate?.(path) ?? source.name) : "";
    return [[{ path: path.join("."), message: scrub(message, secrets(path), all), source: origin }, index]];
  });
}
