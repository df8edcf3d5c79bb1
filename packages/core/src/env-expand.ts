import { diff } from "./changes.ts";
import { pathsNamed } from "./env-names.ts";
import type { EngineSource } from "./source.ts";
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
  if (pathsNamed(server, name.slice(prefix.length).replace(/_+FILE$/, ""))[0] ?? pathsNamed(server, name.slice(prefix.length))[0])
    return `{{${name}}} would send a server-only value to browsers: use another variable`;
}

/** Fills each `{{VAR}}` in a source's strings, before they are converted. What a variable holds is not filled again. */
export function withExpansion(
  source: EngineSource,
  read: () => object | undefined,
  rules: ExpandRules = {},
): EngineSource {
  return {
    ...source,
    modify(answer, below, sources, issues) {
      const variables = { ...read() };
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
          issues.push({
            path: path.join("."),
            message: refused ?? `${name} is not set: set it, or write \\{{${name}}} to keep the braces`,
            source: source.locate?.(path) ?? source.name,
          });
          return "";
        });
      }
      return fill(source.modify?.(answer, below, sources, issues) ?? answer, []) as Tree;
    },
  };
}

/** Keeps of a source's layer only what differs from the layer just below, which is the same file as the build filled it. */
export const changedValues = (source: EngineSource): EngineSource => ({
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
