import { isArray, isObject, type JsonSchema, type Tree } from "@signalconf/core";
import type { DeclaredVariable } from "@signalconf/node";
import { literal } from "../literal.ts";

const union = (types: string[]): string => [...new Set(types)].join(" | ") || "unknown";

/** The type that a JSON Schema states, or where it states none, that of the value. */
function typeOf(schema: JsonSchema | boolean | undefined, value?: unknown): string {
  const json = typeof schema === "object" ? schema : {};
  const values = json.enum ?? ("const" in json ? [json.const] : undefined);
  if (values) return union(values.map(literal));
  const parts = json.anyOf ?? json.oneOf;
  if (parts) return union(parts.map((part) => typeOf(part)));
  const kinds = json.type ?? (value == null ? [] : isArray(value) ? "array" : typeof value);
  return union(
    [kinds].flat().map((kind) => {
      if (kind === "array") return `(${typeOf(json.items, isArray(value) ? value[0] : undefined)})[]`;
      if (kind !== "object") return kind === "integer" ? "number" : kind;
      const inner = isObject(value) ? value : {};
      if (json.type && !json.properties) return `Record<string, ${typeOf(json.additionalProperties)}>`;
      const keys = Object.keys(json.properties ?? inner).map((key) => {
        const mark = json.properties && !json.required?.includes(key) ? "?" : "";
        return `${literal(key)}${mark}: ${typeOf(json.properties?.[key], inner[key])}`;
      });
      return `{ ${keys.join("; ")} }`;
    }),
  );
}

/** The types of the variables in `import.meta.env`. */
export function envDeclaration(exposed: DeclaredVariable[], values: Tree): string {
  const lines = exposed.map(
    ({ name, output, isOptional = values[name] === undefined }) =>
      `  readonly ${literal(name)}${isOptional ? "?" : ""}: ${typeOf(output, values[name])};\n`,
  );
  return `interface ImportMetaEnv {\n${lines.join("")}}\n`;
}
