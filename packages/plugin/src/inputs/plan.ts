import { resolve } from "node:path";
import { ConfigError, type DocumentOptions, type EnvRules, serviceDocument } from "@signalconf/core";
import {
  checkOptions,
  type FetchOption,
  knownPrefixes,
  type LayerOptions,
  type ModifierOption,
  namedFiles,
  type Options,
  type SourceOption,
} from "@signalconf/node";
import { envFilesOf, type Host } from "./host.ts";

export type PlannedSource =
  | { kind: "file"; options: LayerOptions }
  | { kind: "overrides"; values: object }
  | { kind: "environment" }
  | { kind: "global"; name: string }
  | { kind: "fetch"; url: string; options: DocumentOptions };

/** The sources and modifiers of one import, with every default filled in. */
export interface Plan {
  sources: PlannedSource[];
  /** Whether the user chose the order of the sources. */
  ordered: boolean;
  /** Where the server-only file is, and which of its blocks count. */
  server: LayerOptions;
  strip: string[];
  keepText?: true;
  keepDots?: true;
}

const SOURCES = ["file", "global", "fetch"] as const;
const MODIFIERS = ["strip-prefix", "parse-json-values", "unflat"] as const;

export function toPlan(options: Options, host: Host): Plan {
  const {
    name,
    git,
    arrays,
    rcFile,
    globalRc,
    packageJson,
    overrides,
    envName = host.mode ?? (process.env.NODE_ENV || false),
  } = options;
  const environment = { files: envFilesOf(host), root: host.root, real: host.variables };
  const shared: LayerOptions = {
    cwd: resolve(host.root, options.cwd ?? "."),
    name,
    envName,
    git,
    arrays,
    environment,
    named: namedFiles(options),
  };
  const sources = (options.sources ?? SOURCES).flatMap((entry): PlannedSource | [] => {
    const [kind, given] = typeof entry === "string" ? ([entry] as const) : entry;
    const value = given ?? options[kind];
    if (value === false) return [];
    if (kind === "fetch") return planFetch(value, options.live);
    const name = value as string | undefined;
    if (kind === "file") return { kind, options: { ...shared, file: name, rcFile: false } };
    return !name || name === "import.meta.env" || name === "process.env"
      ? { kind: "environment" }
      : { kind, name };
  });

  // The lower layers lie under the first file, and stand alone if there is none.
  const lower = { defaults: options.defaults, rcFile, globalRc, packageJson };
  const first = sources.find((source) => source.kind === "file");
  if (first) Object.assign(first.options, lower);
  else if (Object.values(lower).some(Boolean))
    sources.unshift({ kind: "file", options: { ...shared, ...lower, file: false } });
  if (overrides) sources.push({ kind: "overrides", values: overrides });

  const defaults = {
    "strip-prefix": options.stripPrefix ?? host.prefixes,
    "parse-json-values": options.parseJsonValue ?? true,
    unflat: options.unflat ?? true,
  };
  const modifiers = (options.modifiers ?? MODIFIERS)
    .map((entry) => (typeof entry === "string" ? ([entry] as const) : entry))
    .map(([kind, value]) => ({ kind, value: value ?? defaults[kind] }))
    .filter(({ value }) => value);
  const lacks = (wanted: string): true | undefined =>
    modifiers.every(({ kind }) => kind !== wanted) || undefined;

  return {
    sources,
    ordered: !!options.sources,
    server: { ...shared, server: options.server },
    strip: modifiers.flatMap(({ kind, value }) =>
      kind === "strip-prefix" ? (value as string | string[]) : [],
    ),
    keepText: lacks("parse-json-values"),
    keepDots: lacks("unflat"),
  };
}

function planFetch(option: FetchOption = {}, live?: boolean | string): PlannedSource {
  // A document from anywhere else would undo the service's pushes.
  const usual = typeof live === "string" ? serviceDocument(live) : "config.json";
  const { url = usual, ...options } = typeof option === "string" ? { url: option } : option;
  return { kind: "fetch", url, options };
}

/** The sources and modifiers that an import's search string names, in its order. Files are still found in the same way. */
export function searchOptions(search: string, { cwd, name, envName, git, arrays, server }: Options): Options {
  const sources: SourceOption[] = [];
  const modifiers: ModifierOption[] = [];
  const others: Record<string, string> = {};
  for (const [kind, text] of new URLSearchParams(search)) {
    const value = text === "false" ? false : text === "true" || text === "" ? undefined : text;
    if ((SOURCES as readonly string[]).includes(kind)) sources.push([kind, value] as SourceOption);
    else if ((MODIFIERS as readonly string[]).includes(kind)) modifiers.push([kind, value] as ModifierOption);
    else others[kind] = text;
  }
  const source = `the search string ?${search}`;
  const message = `is not a source or modifier; these are: ${[...SOURCES, ...MODIFIERS].join(", ")}`;
  const issues = Object.keys(others).map((path) => ({ path, message, source }));
  if (issues[0]) throw new ConfigError("usage", issues);
  return {
    ...checkOptions({ sources, modifiers }, source),
    cwd,
    name,
    envName,
    git,
    arrays,
    server,
    rcFile: false,
  };
}

export const envRules = (plan: Plan, options: Options, host: Host): EnvRules => ({
  known: knownPrefixes(options),
  open: [...new Set([...host.prefixes, ...plan.strip])],
  strip: plan.strip,
  foreign: host.ownPrefixes,
  keepText: plan.keepText,
  keepDots: plan.keepDots,
});
