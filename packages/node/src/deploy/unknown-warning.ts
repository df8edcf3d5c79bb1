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
import { ruleLayers } from "../rules/rule-layers.ts";
import { issueWarning, misspeltIssues } from "../rules/unread-rules.ts";
import { listIssues } from "./public-source.ts";

type Layer = Omit<SourceLayer, "load">;

const takesAnyKey = (schema: JsonSchema | undefined): boolean =>
  [schema, ...(schema?.anyOf ?? schema?.oneOf ?? schema?.allOf ?? [])].some(
    (part) => part?.additionalProperties,
  );

/** Names the keys of the layers `given` that neither those `below` nor the schema has, or gives nothing. */
function warningOf(
  heading: string,
  given: readonly Layer[],
  below: readonly Layer[],
  checks: Checks,
): string | undefined {
  const schemaTypes = schemaTypesOf(checks);
  const defaults = mergeLayers(below);
  const known = mergeTrees(unsetKeys(below), schemaTypes?.complete(defaults) ?? defaults);
  // With no defaults, the document itself says which keys there are.
  if (isEmpty(known)) return undefined;
  const found = given.flatMap((layer) =>
    unknownPaths(mergeLayers([...below, { ...layer, schemaTypes }]), known).map((path) => ({ layer, path })),
  );
  if (found.length === 0) return undefined;

  const schemaAt = schemaLookup(checks.schema);
  const liesInOpenObject = (path: string[]): boolean =>
    path.some((_, at) => !schemaAt(path.slice(0, at + 1)) && takesAnyKey(schemaAt(path.slice(0, at))));
  const unknown = found.filter(({ path }) => !liesInOpenObject(path));
  if (unknown.length === 0) return undefined;
  return listIssues(heading, unknown, ({ layer, path }) =>
    unknownKeyIssue(path, known, layer.locate?.(path) ?? layer.name, "correct it, or remove it"),
  );
}

/** Names the keys of `document` and of its rules that neither the layers `below` nor the schema has, or gives nothing. */
export const unknownKeysWarning = (
  document: Layer,
  below: readonly Layer[],
  checks: Checks,
): string | undefined =>
  warningOf(
    "The document has keys that the app does not know:",
    [document, ...ruleLayers(document)],
    below,
    checks,
  );

/** The same for the rules of the defaults, which make no key known. */
export const unknownRuleKeysWarning = (defaults: readonly Layer[], checks: Checks): string | undefined =>
  warningOf("Rules set keys that the app does not know:", defaults.flatMap(ruleLayers), defaults, checks);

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
      if (isEqual(last, values)) return values;
      last = values;
      const document = { ...source, values };
      for (const issue of misspeltIssues(document)) warn(issueWarning(issue));
      const warning = unknownKeysWarning(document, context.below, checks);
      if (warning) warn(warning);
      return values;
    },
  };
}
