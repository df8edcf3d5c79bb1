import type { Segments } from "../values/path.ts";
import { child, isTree, kindOf, mapTree, type Tree } from "../values/tree.ts";
import { mergeTrees } from "./defu.ts";
import type { Layer, Part } from "./layer.ts";
import { mergeSteps } from "./merge-layers.ts";
import { childTypes } from "./types.ts";

/** Hears of a value that neither a default nor a schema gives a type, or that loses a leading zero to its default's. */
export type OnDoubt = (path: Segments, value: unknown, text: string) => void;

/** The type of each key, as the merge of `layers` leaves it for the next one. */
const typesAfter = (layers: readonly Layer[]): Tree =>
  mergeSteps(layers)
    .filter((_, position) => !layers[position]!.untyped)
    .reduce((types, merged) => mergeTrees(merged, types), {});

/** Gives the type at each key of `type`, where a key may be a dotted path. */
function typesIn(type: unknown, keepDots: boolean | undefined): (key: string) => unknown {
  const typeAt = childTypes(type);
  return (key) => {
    if (keepDots || !key.includes(".") || child(type, key) !== undefined) return typeAt(key);
    return key.split(".").reduce((outer, inner) => childTypes(outer)(inner), type);
  };
}

/**
 * The values of a file, with what was typed in place of a number where text is expected. `texts` has the shape of the
 * values. In an untyped file, whatever is not of the expected kind goes back to text, to be converted like a variable.
 */
export function withTypedText(part: Part, texts: unknown, below: readonly Layer[], onDoubt: OnDoubt): Tree {
  const { untyped, keepText, keepDots, schemaTypes } = part;

  function wantsText(value: unknown, type: unknown): boolean {
    if (typeof type === "string") return untyped ? value !== null : typeof value === "number";
    return !!untyped && !keepText && value !== null && kindOf(value) !== kindOf(type);
  }

  function choose(value: unknown, text: unknown, path: string[], given: unknown, declared: unknown): unknown {
    if (typeof text === "string") {
      // A schema may allow a number where the default is text.
      const keys = keepDots ? path : path.join(".").split(".");
      const type = schemaTypes?.decides?.(keys) ? declared : given;
      if (typeof type === "number" && declared == null && /^0\d+$/.test(text))
        onDoubt(path, Number(text), text);
      if (type != null) return typeof value !== "string" && wantsText(value, type) ? text : value;
      if (typeof given !== "number") onDoubt(path, value, text);
      return value;
    }
    if (!isTree(value) || !isTree(text)) return value;
    const givenAt = typesIn(given, keepDots);
    const declaredAt = typesIn(declared, keepDots);
    return mapTree(value, (inner, key) =>
      choose(inner, child(text, key), [...path, key], givenAt(key), declaredAt(key)),
    );
  }

  return choose(part.values, texts, [], typesAfter(below), schemaTypes?.complete(undefined)) as Tree;
}
