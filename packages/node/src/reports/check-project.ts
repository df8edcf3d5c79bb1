import { resolve } from "node:path";
import { type ConfigIssue, isWithin, similarKey } from "@signalconf/core";
import { lossWarnings } from "../load/load-env.ts";
import { envFiles, readEnvironment } from "../sources/environment.ts";
import { checkEnv } from "./check-env.ts";
import { readDefinition } from "./definition-file.ts";
import { expansionIssues, inspect, type ProjectView, settingsOf } from "./inspect.ts";
import { FITS_NO_KEY, unknownIssues } from "./unknown-issues.ts";

function checkVariables(subject: object, view: ProjectView): { issues: ConfigIssue[]; names: string[] } {
  const { root, mode, prefixes, warn } = view;
  const environment = readEnvironment(
    view.envFiles?.map((file) => resolve(root, file)) ?? envFiles(root, mode),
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
  const names = declared.map(({ name }) => name);
  if (!view.schema) return { issues, names };

  // The real environment is full of other programs' variables, so only the files can have unknown ones.
  const known = Object.fromEntries(names.map((name) => [name, ""]));
  const unknown = [...origins]
    .filter(([name]) => !names.includes(name) && name !== "NODE_ENV")
    .map(([path, source]) => {
      const nearest = similarKey(known, path);
      return {
        path,
        message: `is not declared${nearest ? ` (did you mean ${nearest}?)` : ""}: declare it, or remove it`,
        source,
      };
    });
  return { issues: [...issues, ...unknown], names };
}

/** Whether a strict schema's issue only repeats that a key is unknown. */
const repeats = ({ path, message }: ConfigIssue, unknown: ConfigIssue): boolean =>
  /unrecognized key|invalid key|must be removed/i.test(message) && (!path || isWithin(unknown.path, path));

/** Every missing, invalid and unknown key of a project, each once. */
export async function checkProject(view: ProjectView): Promise<ConfigIssue[]> {
  const definition = readDefinition(view);
  if (definition) return checkVariables(definition, view).issues;

  const settings = settingsOf(view);
  const inspection = await inspect(settings, {
    warn: (message) => message.includes(FITS_NO_KEY) || view.warn(message),
  });
  const { env } = settings.options;
  const declared = env ? checkVariables(env, { ...view, schema: undefined }) : { issues: [], names: [] };
  const unknown = (inspection.isComplete ? unknownIssues(inspection) : []).filter(
    ({ source }) => !declared.names.includes(source.split(" ")[0]!),
  );
  const all = [
    ...inspection.issues.filter((issue) => !unknown.some((other) => repeats(issue, other))),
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
