// Server bundles import this, so it uses none of Node's modules.
import {
  type Checks,
  isEmpty,
  isEqual,
  type JsonSchema,
  mergeLayers,
  mergeTrees,
  schemaTypesOf,
  type Source,
  type SourceLayer,
  unknownKeyIssue,
  unknownPaths,
  unsetKeys,
} from "@signalconf/core";
import { schemaLookup } from "../options/schema-at.ts";
import { listIssues } from "./public-source.ts";

type Layer = Omit<SourceLayer, "load">;

const takesAnyKey = (schema: JsonSchema | undefined): boolean =>
  [schema, ...(schema?.anyOf ?? schema?.oneOf ?? schema?.allOf ?? [])].some(
    (part) => part?.additionalProperties,
  );

/** Names the keys of `document` that neither the layers `below` nor the schema has, or gives nothing. */
export function unknownKeysWarning(
  document: Layer,
  below: readonly Layer[],
  checks: Checks,
): string | undefined {
  const schemaTypes = schemaTypesOf(checks);
  const defaults = mergeLayers(below);
  const known = mergeTrees(unsetKeys(below), schemaTypes?.complete(defaults) ?? defaults);
  // With no defaults, the document itself says which keys there are.
  if (isEmpty(known)) return undefined;
  const found = unknownPaths(mergeLayers([...below, { ...document, schemaTypes }]), known);
  if (found.length === 0) return undefined;

  const schemaAt = schemaLookup(checks.schema);
  const liesInOpenObject = (path: string[]): boolean =>
    path.some((_, at) => !schemaAt(path.slice(0, at + 1)) && takesAnyKey(schemaAt(path.slice(0, at))));
  const unknown = found.filter((path) => !liesInOpenObject(path));
  if (unknown.length === 0) return undefined;
  return listIssues("The document has keys that the app does not know:", unknown, (path) =>
    unknownKeyIssue(path, known, document.locate?.(path) ?? document.name, "correct it, or remove it"),
  );
}

/** `source`, a document, with a warning of its unknown keys whenever its values are new. */
export function warningOfUnknownKeys(
  source: Source,
  checks: Checks,
  warn: (message: string) => void,
): Source {
  let last: unknown;
  return {
    ...source,
    prepare(answer, context) {
      const values = source.prepare?.(answer, context) ?? answer;
      const warning =
        !isEqual(last, values) && unknownKeysWarning({ ...source, values }, context.below, checks);
      last = values;
      if (warning) warn(warning);
      return values;
    },
  };
}
