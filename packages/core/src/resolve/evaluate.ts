import type { CheckStep } from "../check/check-step.ts";
import type { Fault } from "../merge/layer.ts";
import { remerge } from "../merge/remerge.ts";
import type { Refused, Source, SourceLayer } from "../sources/source.ts";
import type { Changes } from "../values/diff.ts";
import { after, type Maybe } from "../values/maybe.ts";
import type { Tree } from "../values/tree.ts";

/** A snapshot, and what it was made from. */
export interface Resolved {
  /** One for each source, lowest first. */
  layers: readonly SourceLayer[];
  /** The layers merged, before any schema. */
  merged: Tree;
  snapshot: Tree;
  /** Where the snapshot may differ from the one before. */
  changes: Changes;
  /** What is wrong with it. */
  faults: Fault[];
  /** The keys that were left out so that the rest could pass. */
  refused?: Refused[];
  /** The result before any rule, where rules are on. */
  plain?: Resolved;
  /** When a rule next begins or ends, in milliseconds since 1970. */
  changesAt?: number;
}

/** The optional steps after the merge: a check, and then the rules. */
export interface Steps extends Partial<CheckStep> {
  /** Is shown each source before it first loads. */
  prepareSource?: (source: Source) => void;
  rules?: (plain: Resolved, last: Resolved | undefined, steps: Steps) => Maybe<Resolved>;
}

function mergeAndCheck(layers: readonly SourceLayer[], last?: Resolved, check?: Steps): Maybe<Resolved> {
  const { merged, changes, faults } = remerge(layers, last);
  const unchecked = { layers, merged, snapshot: merged, changes, faults };
  if (!check?.run) return unchecked;
  const isUnchanged = changes !== true && changes.size === 0;
  if (last && isUnchanged) return { ...unchecked, snapshot: last.snapshot };
  // A schema may turn a change of one key into a change of any other.
  return after(check.run(unchecked, last?.snapshot), (checked) => ({
    ...unchecked,
    ...checked,
    changes: true,
  }));
}

/** Merges and checks `layers`. The work is that of their difference from `last`, apart from running a schema. */
export const evaluate = (
  layers: readonly SourceLayer[],
  last: Resolved | undefined,
  steps: Steps | undefined,
): Maybe<Resolved> =>
  after(
    mergeAndCheck(layers, last?.plain ?? last, steps),
    (plain) => steps?.rules?.(plain, last, steps) ?? plain,
  );
