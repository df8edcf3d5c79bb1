import { isSchema, type Tree } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Traits } from "../fields/field-schema.ts";
import { arkSchema } from "./ark-property.ts";

interface ArkKey {
  key: string;
  kind: "required" | "optional";
  value: StandardSchemaV1;
  default?: unknown;
}

/** Standard Schema has no way into an object schema, so these are the libraries' own. */
interface Structure {
  /** Zod and our fields. */
  shape?: Tree;
  /** Valibot. */
  entries?: Tree;
  /** Zod's transform holds the object. */
  in?: Structure;
  props?: ArkKey[];
}

function arkParts(schema: Structure): Tree {
  const partOf = ({ kind, value, default: fallback }: ArkKey): StandardSchemaV1 => {
    if (kind === "required") return value;
    return arkSchema(fallback === undefined ? [value, "?"] : [value, "=", fallback]);
  };
  try {
    return Object.fromEntries(schema.props!.map((prop) => [prop.key, partOf(prop)]));
  } catch {
    // It throws for what is not one object, such as a union.
    return {};
  }
}

/** The schemas of an object schema's keys, as far as its library shows them. */
export function partsOf(schema: StandardSchemaV1): Map<string, StandardSchemaV1> {
  const structure = schema as Structure;
  const parts =
    schema["~standard"].vendor === "arktype"
      ? arkParts(structure)
      : (structure.shape ?? structure.entries ?? structure.in?.shape ?? {});
  return new Map(
    Object.entries(parts).filter((part): part is [string, StandardSchemaV1] => isSchema(part[1])),
  );
}

/** The fixed input that stands in for an unset value. Fields and Valibot show it; in Zod, `default` is a method. */
export function fixedDefault(schema: StandardSchemaV1): unknown {
  const fallback = (schema as Traits).default;
  return typeof fallback === "function" ? undefined : fallback;
}
