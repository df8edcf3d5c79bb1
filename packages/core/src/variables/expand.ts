import { originOf } from "../merge/layer.ts";
import type { Source } from "../sources/source.ts";
import { isEqual } from "../values/diff.ts";
import { child, isObject, isTree, mapTree, type Tree } from "../values/tree.ts";
import { pathsNamed } from "./names.ts";

/** Which variables may fill a `{{VAR}}`. */
export interface ExpandRules {
  /** Set for values that browsers get: only variables with one of these prefixes may fill them. */
  prefixes?: readonly string[];
  /** The keys of server-only config, whose variables are not public either. */
  server?: Tree;
  /** Collects the names that were asked for. */
  used?: string[];
}

const PLACEHOLDER = /(\\?)(\{\{\s*([A-Za-z_]\w*)\s*\}\})/g;

function refusal(name: string, { prefixes, server = {} }: ExpandRules): string | undefined {
  if (!prefixes) return;
  const prefix = prefixes.find((candidate) => name.startsWith(candidate));
  if (prefix === undefined)
    return `{{${name}}} would send ${name} to browsers: give it the prefix ${prefixes.join(" or ")}, or move the key to the server-only file`;
  if (pathsNamed(server, name.slice(prefix.length)).length > 0)
    return `{{${name}}} would send a server-only value to browsers: use another variable`;
}

/** `values` with each `{{VAR}}` in its strings filled. What a variable holds is not filled again. */
export function fillVariables(
  values: Tree,
  variables: object | undefined,
  rules: ExpandRules,
  refuse?: (path: string[], message: string) => void,
): Tree {
  const used = new Set(rules.used);
  function fill(value: unknown, path: string[]): unknown {
    if (isTree(value)) return mapTree(value, (inner, key) => fill(inner, [...path, key]));
    if (typeof value !== "string") return value;
    return value.replace(PLACEHOLDER, (_, escaped: string, placeholder: string, name: string) => {
      if (escaped) return placeholder;
      if (!used.has(name)) rules.used?.push(name);
      used.add(name);
      const text = child(variables, name);
      const refused = refusal(name, rules);
      if (!refused && typeof text === "string") return text;
      refuse?.(
        path,
        refused ?? `${name} is not set: set it, or put a backslash before {{ to keep the braces`,
      );
      return "";
    });
  }
  return fill(values, []) as Tree;
}

/** Fills a source's `{{VAR}}` on each load, before its text is converted. */
export function withExpansion(
  source: Source,
  read: () => object | undefined,
  rules: ExpandRules = {},
): Source {
  const { parts } = source;
  return {
    ...source,
    get name() {
      return source.name;
    },
    parts:
      parts &&
      (() => parts().map((part) => ({ ...part, values: fillVariables(part.values, read(), rules) }))),
    prepare(answer, context) {
      const values = source.prepare?.(answer, context) ?? answer;
      return fillVariables(values, read(), rules, (path, message) =>
        context.report({ path: path.join("."), message, source: originOf(source, path) }),
      );
    },
  };
}

const changedPart = (built: Tree, now: Tree): Tree =>
  mapTree(now, (value, key) => {
    const before = child(built, key);
    if (isEqual(before, value)) return undefined;
    return isObject(before) && isObject(value) ? changedPart(before, value) : value;
  });

/** Keeps of a source's layer only what differs from the layer just below, which is the same file as the build filled it. */
export const changedValues = (source: Source): Source => ({
  ...source,
  prepare: (answer, context) =>
    changedPart(context.below.at(-1)?.values ?? {}, source.prepare!(answer, context)),
});
