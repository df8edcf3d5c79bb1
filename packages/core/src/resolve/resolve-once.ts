import type { Source } from "../sources/source.ts";
import { after, allOf, type Maybe } from "../values/maybe.ts";
import type { Resolved, Steps } from "./evaluate.ts";
import { type Resolution, resolve } from "./resolve.ts";
import type { Answered } from "./to-layers.ts";

/** Loads `sources` and resolves their answers, for whoever needs one result and no store. Nothing is watched or printed. */
export function resolveOnce(
  sources: readonly Source[],
  check?: Steps,
  last?: Resolved,
): Maybe<Resolution & { answers: Answered[] }> {
  for (const source of sources) check?.prepareSource?.(source);
  const loading = sources.map((source) => after(source.load(), (answer) => ({ source, answer })));
  return after(allOf(loading), (answers) =>
    after(resolve(answers, last, { check }), (resolution) => ({ ...resolution, answers })),
  );
}
