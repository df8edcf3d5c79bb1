import {
  ConfigError,
  type ConfigIssue,
  type ExpandRules,
  fillVariables,
  isEqual,
  type Source,
  type Tree,
} from "@signalconf/core";

/** A public file that holds `{{VAR}}`, for a server to fill again when it starts. */
export interface Template {
  values: Tree;
  /** The variables that the build filled it from. They are prefixed, and so public. */
  variables: Tree;
}

/** The names in the `{{VAR}}` of `values`. */
export function placeholders(values: Tree): string[] {
  const used: string[] = [];
  fillVariables(values, {}, { used });
  return used;
}

/** The server-only file as a build checks it: each `{{VAR}}` is empty, which fits any type, until a server starts. */
export const unfilled = (source: Source): Source => ({
  ...source,
  prepare: (values) => fillVariables(values, {}, {}),
});

/** Fills a public file at build time. Throws a `ConfigError` for a variable that is unset or not public. */
export function fillPublicFile(
  source: Source,
  values: Tree,
  variables: Tree,
  rules: ExpandRules,
): [filled: Tree, template?: Template] {
  const issues: ConfigIssue[] = [];
  const filled = fillVariables(values, variables, rules, (path, message) =>
    issues.push({ path: path.join("."), message, source: source.locate?.(path) ?? source.name }),
  );
  if (issues[0]) throw new ConfigError("invalid", issues);
  if (isEqual(values, filled)) return [values];
  return [
    filled,
    { values, variables: Object.fromEntries(placeholders(values).map((name) => [name, variables[name]])) },
  ];
}
