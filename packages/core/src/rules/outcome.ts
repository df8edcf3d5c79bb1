import type { Resolved } from "../resolve/evaluate.ts";
import type { SourceLayer } from "../sources/source.ts";
import type { Visit } from "../sources/visitor.ts";
import type { Edit } from "../values/change-list.ts";
import type { Segments } from "../values/path.ts";
import { isEmpty, isObject } from "../values/tree.ts";
import type { GoodRule } from "./check-rules.ts";
import { editsOf } from "./edits.ts";
import type { ConfigRule } from "./matching/rule.ts";

/** A result of the pipeline, with what the rules had to do with it. */
export interface Outcome extends Resolved {
  /** The rules that have passed their check, in order. */
  rules?: readonly GoodRule[];
  /** Those whose values are in the snapshot. */
  applied?: readonly GoodRule[];
  /** What they were matched against. */
  visit?: Visit;
}

/** The rules that have passed their check, as they were written. */
export const rulesInEffect = ({ rules = [] }: Outcome): ConfigRule[] => rules.map(({ rule }) => rule);

/** The layers of a snapshot, lowest first, with one for each rule that has a part in it. */
export function layersWithRules(outcome: Outcome | undefined): SourceLayer[] {
  const { layers = [], applied = [] } = outcome ?? {};
  return [
    ...layers.filter(({ forked }) => !forked),
    ...applied.map(({ layer }) => layer),
    ...layers.filter(({ forked }) => forked),
  ];
}

/** The last rule that has set the value at `path`, or a part of it. What a fork has set again does not count. */
export function ruleAt({ applied = [], layers, merged }: Outcome, path: Segments): ConfigRule | undefined {
  const forked = layers.flatMap(({ forked, values = {} }) =>
    forked && !isEmpty(values) ? editsOf(values, merged).list : [],
  );
  const isForked = (inner: Segments): boolean =>
    forked.some(
      (edit) => !isObject(edit.written) && edit.path.every((key, index) => key === `${inner[index]}`),
    );
  if (isForked(path)) return undefined;
  const overlaps = (edited: string[]): boolean =>
    edited.every((key, index) => index >= path.length || key === `${path[index]}`);
  const counts = (edit: Edit): boolean => overlaps(edit.path) && !isForked(edit.path);
  return applied.findLast(({ edits }) => edits.list.some(counts))?.rule;
}
