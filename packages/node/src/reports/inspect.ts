import { resolve } from "node:path";
import {
  type Checks,
  type ConfigIssue,
  declaredTypes,
  mergeLayers,
  mergeTrees,
  resolveOnce,
  schemaCheck,
  secrecyOf,
  type Source,
  type SourceLayer,
  type Tree,
  unsetKeys,
} from "@signalconf/core";
import type { Settings } from "../load/load-options.ts";
import { assembleSources, type AssemblyOptions } from "../load/load-sources.ts";
import type { Options } from "../options/options.ts";
import { readOptions } from "../options/read-options.ts";

/** How a command is to look at a project. */
export interface ProjectView {
  root: string;
  mode?: string;
  /** The bundler's prefixes and public folder. */
  prefixes: readonly string[];
  publicDir?: string;
  /** Where the bundler has its .env files. Default: `root`. */
  envDir?: string | false;
  /** The plugin's inline options, as far as they are known. */
  options?: Options;
  /** Whether a bundler builds the project. Its mode then chooses the .env files, whatever `envName` is. */
  isBundled?: boolean;
  /** In place of the usual .env files. */
  envFiles?: string[];
  /** A file with the project's schema, or with a `createEnv` definition. */
  schema?: string;
  /** The folders of this workspace that have a config, to name where this one has none. */
  configuredMembers?: () => string[];
  warn: (message: string) => void;
}

export interface Inspection {
  layers: readonly SourceLayer[];
  checks: Checks;
  /** The schemas' output, or their input where they have issues. */
  values: Tree;
  /** What the config files set. */
  defaults: Tree;
  /** The keys of the config files and the schemas. */
  known: Tree;
  /** False if a config file could not be read, so that `known` has gaps. */
  isComplete: boolean;
  secrecy: ReturnType<typeof secrecyOf>;
  issues: ConfigIssue[];
}

export const isConfigFile = (source: Pick<Source, "name">): boolean => "files" in source;

export function settingsOf(view: ProjectView): Settings {
  const { root, mode, prefixes, publicDir, envFiles, schema, isBundled } = view;
  const [options] = readOptions({ ...view.options, ...(schema && { schema }) }, root, "the command line");
  const { envName = mode, stripPrefix = prefixes, envDir = view.envDir, cwd = "." } = options;
  return {
    root,
    options: { ...options, envName, stripPrefix, envDir, cwd: isBundled ? resolve(root, cwd) : root },
    extra: [],
    env: { SIGNALCONF_PUBLIC_DIR: publicDir, ...process.env },
    dotenv: envFiles ?? true,
    mode: isBundled ? mode : undefined,
  };
}

/** One load, with every source as it is and every fault that it has. */
export async function inspect(settings: Settings, options: AssemblyOptions): Promise<Inspection> {
  const { sources, checks } = assembleSources(settings, options);
  const { attempted, failures } = await resolveOnce(sources, schemaCheck(checks));
  const { layers, snapshot: values } = attempted;
  const found = failures.flatMap(({ error }) => error.issues);
  const secrecy = secrecyOf(layers, checks);
  const files = layers.filter(isConfigFile);
  const defaults = mergeLayers(files);
  const isComplete = files.every((file) => file.values);
  const refused = new Set(found.filter(({ source }) => source).map(({ path }) => path));
  // A key that was refused, or whose file was, is not missing as well.
  const issues = found
    .filter(({ path, source }) => source || !path || (isComplete && !refused.has(path)))
    .map((issue) =>
      !isComplete || secrecy.isSecret(issue.path.split("."))
        ? { ...issue, message: issue.message.replace(/, got .*/s, "") }
        : issue,
    );
  const known = [unsetKeys(files), declaredTypes(checks), defaults].reduce(mergeTrees);
  return { layers, checks, values, defaults, known, isComplete, secrecy, issues };
}

/** The `{{VAR}}` that a server may fill and a browser's build refuses. */
export async function expansionIssues(
  settings: Settings,
  { isComplete }: Inspection,
): Promise<ConfigIssue[]> {
  if (!settings.options.expand || !isComplete) return [];
  const forBrowser = { ...settings, options: { ...settings.options, shelve: false } };
  const { issues } = await inspect(forBrowser, { publicOnly: true, warn: () => {} });
  return issues.filter(({ message }) => message.startsWith("{{"));
}
