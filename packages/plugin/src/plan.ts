import { ConfigError, type DocumentOptions } from "@signalconf/core";
import type { Host } from "./host.ts";
import {
  checkOptions,
  type FetchOption,
  type ModifierOption,
  type Options,
  type SourceOption,
} from "@signalconf/node";

export type PlannedSource =
  /** With no `path`, the usual names are tried. */
  | { kind: "file"; path?: string }
  | { kind: "environment" }
  | { kind: "global"; name: string }
  | { kind: "fetch"; url: string; options: DocumentOptions };

/** The sources and modifiers of one import, with every default filled in. */
export interface Plan {
  sources: PlannedSource[];
  /** Whether the user chose the order of the sources. */
  ordered: boolean;
  /** The server-only file: a path, `false`, or nothing for the usual names. */
  server?: string | false;
  strip: string[];
  keepText?: true;
  keepDots?: true;
}

const SOURCES = ["file", "global", "fetch"] as const;
const MODIFIERS = ["strip-prefix", "parse-json-values", "unflat"] as const;

export function toPlan(options: Options, host: Host): Plan {
  const sources = (options.sources ?? SOURCES).flatMap((entry): PlannedSource | [] => {
    const [kind, given] = typeof entry === "string" ? ([entry] as const) : entry;
    const value = given ?? options[kind];
    if (value === false) return [];
    if (kind === "fetch") return planFetch(value);
    const name = value as string | undefined;
    if (kind === "file") return { kind, path: name };
    return !name || name === "import.meta.env" || name === "process.env"
      ? { kind: "environment" }
      : { kind, name };
  });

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
    server: options.server,
    strip: modifiers.flatMap(({ kind, value }) =>
      kind === "strip-prefix" ? (value as string | string[]) : [],
    ),
    keepText: lacks("parse-json-values"),
    keepDots: lacks("unflat"),
  };
}

function planFetch(option: FetchOption = {}): PlannedSource {
  const { url = "config.json", ...options } = typeof option === "string" ? { url: option } : option;
  return { kind: "fetch", url, options };
}

/** The sources and modifiers that an import's search string names, in its order. */
export function searchOptions(search: string): Options {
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
  return checkOptions({ sources, modifiers }, source);
}
