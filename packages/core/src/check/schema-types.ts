import { mergeTrees } from "../merge/defu.ts";
import type { SchemaTypes } from "../merge/layer.ts";
import { ANY_KEY } from "../merge/types.ts";
import type { Segments } from "../values/path.ts";
import { child, isArray, isObject, isTree, type Tree } from "../values/tree.ts";
import { withEntries } from "../values/wide-objects.ts";
import type { Checks } from "./check-step.ts";

/** The keys that the schemas name, with their types. */
export const declaredTypes = ({ schema, serverSchema }: Checks): Tree =>
  mergeTrees(schema?.types ?? {}, serverSchema?.types ?? {});

/** The defaults' types, completed by the schemas' where a default is missing, `null` or an empty array. */
function complete(defaults: unknown, declared: unknown): unknown {
  if (isObject(defaults) && isObject(declared)) {
    const differing = Object.keys(defaults)
      .map((key): [string, unknown] => [key, complete(defaults[key], child(declared, key))])
      .filter(([key, type]) => type !== child(declared, key));
    return differing.length > 0 ? withEntries(declared, new Map(differing)) : declared;
  }
  const isSameKind = !isTree(defaults) && typeof defaults === typeof declared && declared !== null;
  const tellsNothing = defaults == null || (isArray(defaults) && defaults.length === 0);
  return isSameKind || tellsNothing ? (declared ?? defaults) : defaults;
}

/** Whether `types` has a say on `path`: it names it, or a parent whose inside it leaves to the schema. */
function declares(types: unknown, [key, ...rest]: Segments): boolean {
  if (key === undefined || !isObject(types)) return types !== undefined;
  return declares(key in types ? types[key] : types[ANY_KEY], rest);
}

/** Lets layers convert text to the schemas' types too, and leave the judging to them. Nothing without a schema. */
export function schemaTypesOf(checks: Checks): SchemaTypes | undefined {
  if (!checks.schema && !checks.serverSchema) return undefined;
  const declared = declaredTypes(checks);
  return {
    complete: (defaults) => complete(defaults, declared) as Tree,
    decides: (path) => declares(declared, path),
  };
}
