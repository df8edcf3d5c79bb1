// Rules that were written, and that nothing will apply.
import {
  type ConfigIssue,
  editDistance,
  isArray,
  isObject,
  RULES,
  type Source,
  type SourceLayer,
  type Tree,
} from "@signalconf/core";

type Layer = Omit<SourceLayer, "load">;

const FIELDS = ["name", "when", "percent", "by", "from", "until", "off", "values"];

const looksLikeRule = (value: unknown): boolean =>
  isObject(value) &&
  "name" in value &&
  isObject(value.values) &&
  Object.keys(value).every((field) => FIELDS.includes(field));

/** An app may well have a `rules` or a `$roles` of its own, so what the key holds decides. */
function isMeantAsRules(key: string, value: unknown): boolean {
  if (key === RULES || editDistance(key.toLowerCase(), RULES, 3) > 2) return false;
  return /^\$rules?$/i.test(key) || [value].flat().some(looksLikeRule);
}

export const MISSPELT_RULES = "is not read as rules. If it holds some, name it $rules and make it a list.";

/** The top-level keys that were likely meant to be `$rules`. */
export const misspeltRules = (values: Tree): string[] =>
  Object.keys(values).filter((key) => isMeantAsRules(key, values[key]));

const issueAt = ({ name, locate }: Layer, path: string, message: string): ConfigIssue => ({
  path,
  message,
  source: locate?.([path]) ?? name,
});

export const misspeltIssues = (layer: Layer): ConfigIssue[] =>
  misspeltRules(layer.values ?? {}).map((key) => issueAt(layer, key, MISSPELT_RULES));

/** An issue for each of `layers` that has rules, where those are off. `remedy` says how to turn them on. */
export const ignoredRules = (layers: readonly Layer[], remedy: string): ConfigIssue[] =>
  layers
    .filter(({ values = {} }) => (isArray(values[RULES]) ? values[RULES].length > 0 : values[RULES] != null))
    .map((layer) => issueAt(layer, RULES, `is ignored, since rules are off: ${remedy}`));

export const issueWarning = ({ path, message, source }: ConfigIssue): string =>
  `${source}: ${path} ${message}`;

/** A source with no values, which warns of what `find` finds in the layers below it. */
export const warningSource = (
  find: (below: readonly SourceLayer[]) => ConfigIssue[],
  warn: (message: string) => void,
): Source => ({
  name: "the warnings",
  untyped: true,
  load: () => ({}),
  prepare(values, { below }) {
    for (const issue of find(below)) warn(issueWarning(issue));
    return values;
  },
});
