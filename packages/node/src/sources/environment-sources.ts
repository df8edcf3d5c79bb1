import { resolve } from "node:path";
import {
  type EnvRules,
  isError,
  once,
  type Source,
  variablesSource,
  type VariablesSource,
} from "@signalconf/core";
import { readMountedFile } from "../files/mounted-file.ts";
import { displayName } from "../formats/config-file.ts";
import { type Environment, readEnvironment, requiredIssues, type Variables } from "./environment.ts";

export interface EnvironmentSources {
  /** One for each .env file, then one for the real environment. */
  sources: Source[];
  /** All variables as the last load found them. */
  variables: () => Variables;
  /** The .env files, and those that `NAME_FILE` variables named. */
  files: () => string[];
}

export function environmentSources(
  paths: string[],
  root: string,
  real: Variables,
  rules: EnvRules,
  warn: (message: string) => void,
): EnvironmentSources {
  let environment: Environment | undefined;
  const readFile = (path: string): string => readMountedFile(path, root);
  const warnOfNew = once(warn);

  function dotenvSource(path: string, index: number): VariablesSource {
    const own = (): [string, { value: string; origin: string }][] => [
      ...(environment?.files.get(path) ?? []),
    ];
    const origin = (name: string): string | undefined => environment?.files.get(path)?.get(name)?.origin;
    const isShadowed = (name: string): boolean => origin(name) !== environment!.origins.get(name);
    // A variable that is set again to nothing must not show through.
    const counts = (name: string): boolean => !isShadowed(name) || !!environment!.variables[name]?.trim();
    const source = variablesSource(
      displayName(root, path),
      () => Object.fromEntries(own().flatMap(([name, { value }]) => (counts(name) ? [[name, value]] : []))),
      { ...rules, readFile, origin, isShadowed },
      warn,
    );
    return {
      ...source,
      load() {
        // The files refer to each other, so the first source reads them all, and a bad one leaves all as they were.
        try {
          if (index === 0) environment = readEnvironment(paths, root, real);
        } catch (error) {
          if (isError(error)) return error;
          throw error;
        }
        return source.load();
      },
      prepare(answer, context) {
        const values = source.prepare!(answer, context);
        // No load has succeeded yet, and the first source reports why.
        if (!environment) return values;
        const names = [...source.reading!()!.named, ...(rules.used ?? [])];
        for (const name of names) environment.warnings.get(name)?.forEach(warnOfNew);
        const winners = names.filter((name) => !isShadowed(name));
        for (const issue of requiredIssues(environment, winners)) context.report(issue);
        return values;
      },
    };
  }

  const sources = [
    ...paths.map(dotenvSource),
    variablesSource("the environment", () => real, { ...rules, readFile }, warn),
  ];
  return {
    sources,
    variables: () => environment?.variables ?? real,
    files: () => [
      ...paths,
      ...sources.flatMap(({ reading }) => reading?.()?.files.map((file) => resolve(root, file)) ?? []),
    ],
  };
}
