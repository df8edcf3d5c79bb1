import {
  type GoodRule,
  hiddenLeaves,
  isScalar,
  isTree,
  mapTree,
  type Outcome,
  secrecyOf,
  type Tree,
  valueAt,
  withoutPaths,
} from "@signalconf/core";
import type { ServedConfig } from "../overrides/served-config.ts";
import { withoutPrivate } from "../overrides/stored-source.ts";

/** A copy that JSON can hold. Of what else a schema makes, a `Date` or `URL` becomes text, and the rest is left out. */
function toJson(value: unknown): unknown {
  if (isTree(value)) return mapTree(value, toJson);
  if (isScalar(value)) return value;
  const written = (value as { toJSON?: () => unknown } | undefined)?.toJSON?.();
  return isTree(written) || isScalar(written) ? toJson(written) : undefined;
}

/** The path of the outermost list on the way, or else `path`. Taking out an item would move the others. */
function upToList(values: Tree, path: string[]): string[] {
  const end = path.findIndex((_, index) => Array.isArray(valueAt(values, path.slice(0, index))));
  return end < 0 ? path : path.slice(0, end);
}

/** A snapshot as JSON, less its server-only and sensitive keys. Unlike a document, it has the defaults, which may hold some. */
export function publicValues({ snapshot, layers }: Outcome, config: ServedConfig): Tree {
  const values = withoutPrivate(toJson(snapshot) as Tree, config);
  const { hasSensitiveKeys, isSensitive } = secrecyOf(layers, config.checks);
  const hidden = hasSensitiveKeys ? hiddenLeaves(values, isSensitive) : [];
  return withoutPaths(
    values,
    hidden.map(([path]) => upToList(values, path.map(String))),
  );
}

/** `outcome` as if no private key existed: a rule is not named for an object in which it has set only those. */
export function publicOutcome(outcome: Outcome, plainValues: Tree, config: ServedConfig): Outcome {
  const { applied = [], plain = outcome } = outcome;
  const snapshot = applied.length > 0 ? publicValues(outcome, config) : plainValues;
  const withPublicEdits = (rule: GoodRule): GoodRule => ({
    ...rule,
    edits: {
      ...rule.edits,
      list: rule.edits.list.filter(({ path }) => valueAt(snapshot, path) !== undefined),
    },
  });
  return {
    ...outcome,
    snapshot,
    plain: { ...plain, snapshot: plainValues },
    applied: applied.map(withPublicEdits),
  };
}
