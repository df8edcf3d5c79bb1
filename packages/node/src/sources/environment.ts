import { join } from "node:path";
import { readText } from "../files/text-file.ts";
import { displayName } from "../formats/config-file.ts";
import { expand } from "../formats/dotenv-expand.ts";
import { type Assignment, parseDotenv } from "../formats/dotenv-syntax.ts";

export type Variables = Record<string, string | undefined>;

export interface Environment {
  /** The files' variables and then the real ones, in rising priority. */
  variables: Variables;
  /** The file and line of each variable that a file set. */
  origins: Map<string, string>;
  /** What the syntax cut from a variable's value. Worth telling only if that variable is used. */
  warnings: Map<string, string[]>;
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
  const assigned = new Map<string, Assignment & { origin: string }>();
  const byFile = new Map<string, Map<string, Assignment & { origin: string }>>();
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

  const values = new Map<string, string | undefined>();
  const warnings = new Map<string, string[]>();
  function valueOf(name: string): string | undefined {
    const assignment = assigned.get(name);
    if (!assignment) return isSet(real, name) ? real[name] : undefined;
    if (values.has(name)) return values.get(name);
    // While it is being expanded it counts as unset, which ends a cycle.
    values.set(name, undefined);
    const found = new Set(assignment.warning ? [`${assignment.origin}: ${assignment.warning}`] : []);
    const value = expand(
      assignment.value,
      (other) => {
        const inner = valueOf(other);
        for (const warning of warnings.get(other) ?? []) found.add(warning);
        return inner;
      },
      (unset) =>
        found.add(
          `${assignment.origin}: ${name} refers to ${unset ?? "a variable"}, which is not set, so that part is lost. Write \\$ for a dollar sign.`,
        ),
    );
    values.set(name, value);
    warnings.set(name, [...found]);
    return value;
  }

  function inFile(assignment: Assignment & { origin: string }): [string, FileVariable] {
    const { name, origin } = assignment;
    const value =
      assigned.get(name) === assignment ? valueOf(name)! : expand(assignment.value, valueOf, () => {});
    return [name, { value, origin }];
  }

  const names = [...assigned.keys(), ...Object.keys(real)];
  return {
    variables: Object.fromEntries(names.map((name) => [name, valueOf(name)])),
    origins: new Map([...assigned].map(([name, { origin }]) => [name, origin])),
    warnings,
    files: new Map([...byFile].map(([path, all]) => [path, new Map([...all.values()].map(inFile))])),
  };
}

const isSet = (variables: Variables, name: string): boolean =>
  Object.hasOwn(variables, name) && variables[name] !== undefined;
