import {
  type ConfigIssue,
  declaredTypes,
  hiddenLeaves,
  mergeLayers,
  mergeTrees,
  type Tree,
  unknownKeyIssues,
  unknownPaths,
  type VariablesSource,
} from "@signalconf/core";
import { type Inspection, isConfigFile } from "./inspect.ts";
import { schemaLookup } from "../options/schema-at.ts";
import { ruleLayers } from "../rules/rule-layers.ts";
import { misspeltIssues } from "../rules/unread-rules.ts";

export const FITS_NO_KEY = " fits no config key and is ignored.";

/** Every key and variable that neither the defaults nor a schema has, and server-only keys in a public document. */
export function unknownIssues({ layers, checks, known, secrecy }: Inspection): ConfigIssue[] {
  const lookups = { public: schemaLookup(checks.schema), server: schemaLookup(checks.serverSchema) };
  const types = declaredTypes(checks);
  // A rule makes no key known, even in a config file.
  return [...layers, ...layers.flatMap(ruleLayers)].flatMap((source) => {
    const values = mergeLayers([source]);
    const where = (path: string[]): string => source.locate?.(path) ?? source.name;
    const schemaAt = source.secret ? lookups.server : lookups.public;
    const unknown = (keys: Tree, remedy: string): ConfigIssue[] =>
      unknownKeyIssues(
        unknownPaths(values, keys).filter((path) => !schemaAt(path.slice(0, -1))?.additionalProperties),
        keys,
        where,
        remedy,
      );

    // Without a schema that lists its keys, the files are what makes a key known.
    if (isConfigFile(source))
      return schemaAt([])?.properties
        ? unknown(
            source.secret ? mergeTrees(types, secrecy.publicKeys) : types,
            "add it to the schema, or remove it",
          )
        : [];

    const unused = ((source as VariablesSource).reading?.()?.warnings ?? []).map((warning) => {
      const [variable, hint = ""] = warning.split(FITS_NO_KEY);
      return { path: variable!.split(" ")[0]!, message: `fits no config key.${hint}`, source: variable! };
    });
    const exposed = ("path" in source ? hiddenLeaves(values, secrecy.isServerOnly) : []).map(([path]) => ({
      path: path.join("."),
      message: "is server-only, and browsers can read this file: remove it",
      source: where(path.map(String)),
    }));
    const added = Object.keys(known).length ? unknown(known, "add it to the defaults, or remove it") : [];
    const misspelt = misspeltIssues(source);
    const others = added.filter(({ path }) => !misspelt.some((issue) => issue.path === path));
    return [...unused, ...exposed, ...misspelt, ...others];
  });
}
