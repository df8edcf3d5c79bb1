import { join } from "node:path";
import { ConfigError, type ConfigIssue } from "@signalconf/core";
import { parseDotenv } from "../dotenv/syntax.ts";
import { type Expanded, expander, type Located } from "../dotenv/values.ts";
import { readText } from "../files/text-file.ts";
import { displayName } from "../formats/config-file.ts";

export type Variables = Record<string, string | undefined>;

export interface Environment {
  /** The files' variables and then the real ones, in rising priority. */
  variables: Variables;
  /** The file and line of each variable that a file set. */
  origins: Map<string, string>;
  /** What the syntax cut from a variable's value, or leaves in doubt. Worth telling only if that variable is used. */
  warnings: Map<string, string[]>;
  /** The same in detail, with what fails a variable, for each that a file set. */
  expanded: Map<string, Expanded>;
  /** What each file sets, by its path, even where a later file or the real environment sets the same. */
  files: Map<string, Map<string, FileVariable>>;
}

export interface FileVariable {
  value: string;
  origin: string;
}

/** The .env files of a mode, in rising priority. */
export const envFiles = (folder: string, mode: string | undefined): string[] =>
  [".env", ".env.local", ...(mode ? [`.env.${mode}`, `.env.${mode}.local`] : [])].map((name) =>
    join(folder, name),
  );

/** Reads .env files under the real environment, which it never changes. */
export function readEnvironment(files: string[], root: string, real: Variables = process.env): Environment {
  const assigned = new Map<string, Located>();
  const byFile = new Map<string, Map<string, Located>>();
  for (const path of files) {
    byFile.set(path, new Map());
    const file = displayName(root, path);
    for (const assignment of parseDotenv(readText(path, file) ?? "", file)) {
      const located = { ...assignment, origin: `${file}:${assignment.line}` };
      byFile.get(path)!.set(assignment.name, located);
      assigned.delete(assignment.name);
      if (!isSet(real, assignment.name)) assigned.set(assignment.name, located);
    }
  }

  const realValue = (name: string): string | undefined => (isSet(real, name) ? real[name] : undefined);
  const expand = expander(assigned, realValue);
  const expanded = new Map([...assigned].map(([name, assignment]) => [name, expand(assignment)]));
  const inFile = (assignment: Located): [string, FileVariable] => [
    assignment.name,
    { value: expand(assignment).value, origin: assignment.origin },
  ];

  const names = [...assigned.keys(), ...Object.keys(real)];
  return {
    variables: Object.fromEntries(names.map((name) => [name, expanded.get(name)?.value ?? realValue(name)])),
    origins: new Map([...assigned].map(([name, { origin }]) => [name, origin])),
    warnings: new Map([...expanded].map(([name, { losses, doubts }]) => [name, [...losses, ...doubts]])),
    expanded,
    files: new Map([...byFile].map(([path, all]) => [path, new Map([...all.values()].map(inFile))])),
  };
}

/** An issue for each of `names` whose `${X:?message}` fails. Other variables may be another tool's, and fail nothing. */
export const requiredIssues = ({ expanded }: Environment, names: readonly string[]): ConfigIssue[] =>
  [...new Set(names)].flatMap((path) => {
    const failure = expanded.get(path)?.failure;
    return failure ? [{ path, ...failure }] : [];
  });

/** Throws those issues as a `ConfigError`. */
export function requireVariables(environment: Environment, names: readonly string[]): void {
  const issues = requiredIssues(environment, names);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

const isSet = (variables: Variables, name: string): boolean =>
  Object.hasOwn(variables, name) && variables[name] !== undefined;
