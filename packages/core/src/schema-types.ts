import { ANY_KEY } from "./expected.ts";
import { mergePlain } from "./merge.ts";
import type { Segments } from "./path.ts";
import type { Checks } from "./secrecy.ts";
import type { MergeRules } from "./source.ts";
import { child, isArray, isObject, keysOf, type Tree } from "./tree.ts";

export const schemaTypes = ({ schema, serverSchema }: Checks): Tree =>
  mergePlain(schema?.types ?? {}, serverSchema?.types ?? {});

/** The defaults' types, completed by the schemas' where a default is missing, `null` or an empty array. */
function completed(defaults: unknown, schema: unknown): unknown {
  if (isObject(defaults) && isObject(schema))
    return {
      ...schema,
      ...Object.fromEntries(
        keysOf(defaults).map((key) => [key, completed(defaults[key], child(schema, key))]),
      ),
    };
  return defaults == null || (isArray(defaults) && !defaults.length) ? (schema ?? defaults) : defaults;
}

/** Whether `types` has a say on `path`: it names it, or a parent whose inside it leaves to the schema. */
const declares = (types: unknown, [key, ...rest]: Segments): boolean =>
  key === undefined || !isObject(types)
    ? types !== undefined
    : declares(key in types ? types[key] : types[ANY_KEY], rest);

/** The rules by which a source converts text to the schemas' types too, and leaves the judging to them. */
export function schemaRules(checks: Checks): Pick<MergeRules, "types" | "loose"> {
  if (!checks.schema && !checks.serverSchema) return {};
  const types = schemaTypes(checks);
  return { types: (defaults) => completed(defaults, types) as Tree, loose: (path) => declares(types, path) };
}

export function useSchemaTypes(sources: readonly MergeRules[], checks: Checks): void {
  const rules = schemaRules(checks);
  for (const source of sources) Object.assign(source, rules);
}
