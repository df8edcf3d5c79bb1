import type { Fault, Layer } from "../merge/layer.ts";
import { remerge } from "../merge/remerge.ts";
import { RULES } from "../merge/rules-key.ts";
import type { Resolved, Steps } from "../resolve/evaluate.ts";
import type { Refused } from "../sources/source.ts";
import { after, type Maybe } from "../values/maybe.ts";
import { share } from "../values/share.ts";
import { isEmpty, type Tree } from "../values/tree.ts";
import type { GoodRule } from "./check-rules.ts";
import { type Edits, editsOf, withEditsInOrder } from "./edits.ts";
import { layersWithRules, type Outcome } from "./outcome.ts";

interface Laid {
  snapshot: Tree;
  faults: Fault[];
}

/** What `layers` merge to: by replaying `edits` on `plain` where that gives the same, else from scratch. */
function mergedWith(edits: Edits[], plain: Resolved, layers: Layer[]): { merged: Tree; faults: Fault[] } {
  if (!edits.every(({ isExact }) => isExact)) return remerge(layers, undefined);
  const all = edits.flatMap(({ list }) => list);
  return { merged: withEditsInOrder(plain.merged, all) as Tree, faults: [] };
}

/** The snapshot with the values of `applied` over `plain` and under its forks, and what a schema finds wrong with that. */
function lay(
  applied: readonly GoodRule[],
  plain: Resolved,
  last: Outcome | undefined,
  steps: Steps,
): Maybe<Laid> {
  const before = last?.snapshot ?? plain.snapshot;
  const isSameAsLast =
    last?.merged === plain.merged &&
    last.applied?.length === applied.length &&
    applied.every((rule, index) => rule === last.applied![index]);
  const forked = plain.layers
    .filter(({ forked, values = {} }) => forked && !isEmpty(values))
    .map(({ values }) => editsOf(values!, plain.merged));
  // A fork may set a key to the value below the rules, which the merge alone does not show.
  if (isSameAsLast && forked.length === 0) return { snapshot: before, faults: [] };

  const layers = layersWithRules({ ...plain, applied });
  const edits = [...applied.map((rule) => rule.edits), ...forked];
  const { merged, faults } = mergedWith(edits, plain, layers);
  // A new fork has no readers yet, for whom equal parts would have to keep their identity.
  const hasReaders = last?.layers.length === plain.layers.length;
  return after(steps.run?.({ layers, merged, faults }, before) ?? { snapshot: merged, faults }, (laid) =>
    // A schema's output has taken over the equal parts of the last snapshot already.
    hasReaders && laid.snapshot === merged ? { ...laid, snapshot: share(before, merged) as Tree } : laid,
  );
}

/** Lays the rules that match over `plain`. If they are invalid together, the last ones stay, or else none. */
export function applyRules(
  matching: readonly GoodRule[],
  plain: Resolved,
  last: Outcome | undefined,
  steps: Steps,
): Maybe<Outcome> {
  const wasPlain = last?.snapshot === last?.plain?.snapshot;
  if (matching.length === 0 && wasPlain) return { ...plain, applied: matching };

  const toRefused = ({ issue }: Fault): Refused => ({
    path: [RULES],
    issue: {
      ...issue,
      source: `the rules ${matching.map(({ rule }) => `"${rule.name}"`).join(", ")} together`,
    },
  });

  function firstValid([applied, ...others]: (readonly GoodRule[])[], refused?: Refused[]): Maybe<Outcome> {
    return after(lay(applied!, plain, last, steps), ({ snapshot, faults }) =>
      faults.length > 0 && others.length > 0
        ? firstValid(others, refused ?? faults.map(toRefused))
        : { ...plain, snapshot, changes: true, applied, refused },
    );
  }
  return firstValid([matching, last?.applied ?? [], []]);
}
