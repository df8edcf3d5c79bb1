import { diff } from "./changes.ts";
import { pathsNamed } from "./env-names.ts";
import type { Source } from "./source.ts";
import { child, isArray, isObject, keysOf, type Tree } from "./tree.ts";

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
  if (pathsNamed(server, name.slice(prefix.length))[0])
    return `{{${name}}} would send a server-only value to browsers: use another variable`;
}

/** `values` with each `{{VAR}}` in its strings filled. What a variable holds is not filled again. */
export function fillVariables(
  values: Tree,
  variables: object | undefined,
  rules: ExpandRules,
  refuse?: (path: string[], message: string) => void,
): Tree {
  function fill(value: unknown, path: string[]): unknown {
    if (isArray(value)) return value.map((item, index) => fill(item, [...path, `${index}`]));
    if (isObject(value))
      return Object.fromEntries(keysOf(value).map((key) => [key, fill(value[key], [...path, key])]));
    if (typeof value !== "string") return value;
    return value.replace(PLACEHOLDER, (_, escaped: string, placeholder: string, name: string) => {
      if (escaped) return placeholder;
      if (!rules.used?.includes(name)) rules.used?.push(name);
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
    modify: (answer, below, sources, issues) =>
      fillVariables(
        source.modify?.(answer, below, sources, issues) ?? answer,
        read(),
        rules,
        (path, message) =>
          issues.push({ path: path.join("."), message, source: source.locate?.(path) ?? source.name }),
      ),
  };
}

/** Keeps of a source's layer only what differs from the layer just below, which is the same file as the build filled it. */
export const changedValues = (source: Source): Source => ({
  ...source,
  modify: (answer, below, sources, issues) =>
    changed(below.at(-1) ?? {}, source.modify!(answer, below, sources, issues)),
});

const changed = (built: Tree, now: Tree): Tree =>
  Object.fromEntries(
    keysOf(now)
      .filter((key) => diff(child(built, key), now[key]))
      .map((key) => {
        const [before, value] = [child(built, key), now[key]];
        return [key, isObject(before) && isObject(value) ? changed(before, value) : value];
      }),
  );
