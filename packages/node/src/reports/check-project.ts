import { resolve } from "node:path";
import { type ConfigIssue, MAX_SUGGESTIONS, similarKey } from "@signalconf/core";
import { lossWarnings } from "../load/load-env.ts";
import { envFolder } from "../options/env-folder.ts";
import { envFiles, readEnvironment, requiredIssues } from "../sources/environment.ts";
import { checkEnv } from "./check-env.ts";
import { readDefinition } from "./definition-file.ts";
import { byParent } from "./dotted-paths.ts";
import { expansionIssues, inspect, type ProjectView, settingsOf } from "./inspect.ts";
import { refuseNoConfig } from "./no-config.ts";
import { ruleIssues } from "./rule-issues.ts";
import { FITS_NO_KEY, unknownIssues } from "./unknown-issues.ts";

function checkVariables(subject: object, view: ProjectView): { issues: ConfigIssue[]; names: Set<string> } {
  const { root, mode, prefixes, warn } = view;
  const folder = envFolder(settingsOf(view).options, root, root, warn);
  const environment = readEnvironment(
    view.envFiles?.map((file) => resolve(root, file)) ?? (folder ? envFiles(folder, mode) : []),
    root,
  );
  const { variables, origins } = environment;

  const reading = {
    runtimeEnv: variables,
    environments: [mode],
    origin: (name: string) => origins.get(name),
  };

  const { declared, issues } = checkEnv(subject, reading, view.schema ?? "the env option", prefixes);
  for (const warning of lossWarnings(environment, declared)) warn(warning);
  const names = new Set(declared.map(({ name }) => name));
  issues.push(...requiredIssues(environment, [...names]));
  if (!view.schema) return { issues, names };

  // The real environment is full of other programs' variables, so only the files can have unknown ones.
  const known = Object.fromEntries(declared.map(({ name }) => [name, ""]));
  const unknown = [...origins]
    .filter(([name]) => !names.has(name) && name !== "NODE_ENV")
    .map(([path, source], index) => {
      const nearest = index < MAX_SUGGESTIONS && similarKey(known, path);
      return {
        path,
        message: `is not declared${nearest ? ` (did you mean ${nearest}?)` : ""}: declare it, or remove it`,
        source,
      };
    });
  return { issues: [...issues, ...unknown], names };
}

/** `issues` less those of a strict schema that only repeat that a key is unknown. */
function withoutRepeats(issues: ConfigIssue[], unknown: ConfigIssue[]): ConfigIssue[] {
  const unknownIn = byParent(unknown.map(({ path }) => path));
  const repeats = ({ path, message }: ConfigIssue): boolean =>
    /unrecognized key|invalid key|must be removed/i.test(message) &&
    (path ? unknownIn.has(path) : unknown.length > 0);
  return issues.filter((issue) => !repeats(issue));
}

/** Every missing, invalid and unknown key of a project, each once. */
export async function checkProject(view: ProjectView): Promise<ConfigIssue[]> {
  const definition = readDefinition(view);
  if (definition) return checkVariables(definition, view).issues;

  const settings = settingsOf(view);
  const inspection = await inspect(settings, {
    warn: (message) => message.includes(FITS_NO_KEY) || view.warn(message),
  });
  refuseNoConfig(view, settings, inspection);
  const { env } = settings.options;
  const declared = env
    ? checkVariables(env, { ...view, schema: undefined })
    : { issues: [], names: new Set() };
  const unknown = (inspection.isComplete ? unknownIssues(inspection) : []).filter(
    ({ source }) => !declared.names.has(source.split(" ")[0]!),
  );
  const all = [
    ...withoutRepeats([...inspection.issues, ...(await ruleIssues(inspection, settings.options))], unknown),
    ...(await expansionIssues(settings, inspection)),
    ...declared.issues,
    ...unknown,
  ];
  return [
    ...new Map(
      all.map((issue) => [JSON.stringify([issue.path, issue.message, issue.source]), issue]),
    ).values(),
  ];
}
