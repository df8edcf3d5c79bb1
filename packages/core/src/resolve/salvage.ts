import { after, type Maybe } from "../values/maybe.ts";
import type { Tree } from "../values/tree.ts";
import { evaluate, type Resolved, type Steps } from "./evaluate.ts";

/** The position of the layer that may lose single keys for these faults, or -1. */
export function salvageablePosition({ layers, faults }: Resolved): number {
  const blamed = faults.find(({ position }) => position !== undefined && layers[position]!.salvage);
  return blamed?.position ?? layers.findLastIndex(({ salvage }) => salvage);
}

/** `attempted` less the keys at fault, if their source allows that and the whole then passes. Else it as it is. */
export function salvaged(
  attempted: Resolved,
  last: Resolved | undefined,
  check: Steps | undefined,
): Maybe<Resolved> {
  const { layers, faults } = attempted;
  const position = salvageablePosition(attempted);
  const layer = layers[position];
  if (faults.length === 0 || !layer?.values) return attempted;

  function evaluateWith(values: Tree): Maybe<Resolved> {
    const tried = layers.map((each) => (each === layer ? { ...each, values } : each));
    return evaluate(tried, last, check);
  }
  const saved = layer.salvage!({
    layer,
    below: layers.slice(0, position),
    lastGood: last?.layers[position]?.values ?? {},
    faults,
    faultsWith: (values) => after(evaluateWith(values), (tried) => tried.faults),
  });
  return after(saved, ({ values, refused }) =>
    after(evaluateWith(values), (result) =>
      result.faults.length === 0 ? { ...result, refused: refused.concat(result.refused ?? []) } : attempted,
    ),
  );
}
