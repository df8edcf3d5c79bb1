import { evaluate, type Resolved, type Steps } from "../resolve/evaluate.ts";
import type { Maybe } from "../values/maybe.ts";
import { copyContext } from "./visitors/context.ts";
import type { Outcome } from "./outcome.ts";

/** What `resolved` becomes for one visitor, for whoever needs one result and no store. `steps` are those that made it. */
export function resolveFor(
  resolved: Resolved,
  steps: Steps,
  context: unknown,
  time: number = Date.now(),
): Maybe<Outcome> {
  const visit = { context: copyContext(context), time };
  const layer = { name: "the context", forked: true, load: () => ({}), visitor: () => visit };
  return evaluate([...resolved.layers, layer], resolved, steps);
}
