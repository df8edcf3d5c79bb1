import type { Fault, SchemaTypes } from "../merge/layer.ts";
import type { Answer, LayerContext, Source, SourceLayer } from "../sources/source.ts";
import { isError } from "../values/error.ts";
import type { Tree } from "../values/tree.ts";

/** A source with its newest answer, good or bad. */
export interface Answered {
  source: Source;
  answer?: Answer;
}

/** A layer for each source. One that has failed keeps its `last` values, or on a first load falls back. */
export function toLayers(
  answers: readonly Answered[],
  last: readonly SourceLayer[] | undefined,
  schemaTypes: SchemaTypes | undefined,
): { layers: SourceLayer[]; faults: Fault[] } {
  const layers: SourceLayer[] = [];
  const faults: Fault[] = [];
  for (const [position, { source, answer }] of answers.entries()) {
    const context: LayerContext = {
      below: [...layers],
      schemaTypes,
      report: (issue) => faults.push({ issue, position }),
    };
    let values: Tree | undefined;
    if (isError(answer)) values = last ? last[position]?.values : source.fallback?.(answer, context);
    else if (answer) values = source.prepare?.(answer, context) ?? answer;
    layers.push({ ...source, schemaTypes, values });
  }
  return { layers, faults };
}
