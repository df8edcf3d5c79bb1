import { readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { inputJsonSchema, isError } from "@signalconf/core";
import { type BuiltConfig, isFile, type Manifest, MANIFEST, replaceFiles } from "@signalconf/node";
import { envRules, type PlannedSource } from "../inputs/plan.ts";
import { publicFile } from "../inputs/source-files.ts";
import { aliases, type Project } from "../project/project.ts";

function documentOf(source: PlannedSource, basePath: string): BuiltConfig["document"] {
  if (source.kind !== "fetch") return undefined;
  const path = publicFile(source.url, basePath)?.replace(/[?#].*/s, "");
  const file = path && posix.normalize(decodeURIComponent(path));
  return file && !/^(\.\.)?\/|\/$/.test(file) ? { url: source.url, file } : undefined;
}

function builtConfig({ host, options, plan: planOf, read }: Project, folder: string): BuiltConfig {
  const plan = planOf("");
  const { inputs, schema } = read("");
  const { basePath = "/" } = host;
  const documents = plan.sources.map((source) => documentOf(source, basePath));
  const at = documents.findLastIndex(Boolean);
  const sourcesIn = (start: number, end?: number): BuiltConfig["sources"] =>
    inputs.slice(start, end).flatMap(({ name, values = {}, variables }, index) => {
      const { kind } = plan.sources[start + index]!;
      return kind === "fetch" || kind === "global" ? [] : { name, values, untyped: variables && true };
    });
  const below = sourcesIn(0, at < 0 ? undefined : at);
  const { known, open = [] } = envRules(plan, options, host);
  return {
    sources: at < 0 ? below : [...below, ...sourcesIn(at)],
    documentAt: below.length,
    document: documents[at],
    basePath,
    prefixes: [...new Set([...known, ...open])],
    strip: plan.strip,
    keepText: plan.keepText,
    keepDots: plan.keepDots,
    jsonSchema: schema?.schema && inputJsonSchema(schema.schema.schema),
    schemaFile: schema?.schema && relative(folder, schema.path).replaceAll("\\", "/"),
  };
}

/** What other instances of the plugin have put in a manifest. An alias of an earlier build is left out. */
function otherConfigs(text: string): Manifest["configs"] {
  try {
    const { configs } = JSON.parse(text) as Manifest;
    return Object.fromEntries(Object.entries(configs).filter(([alias]) => aliases.has(alias)));
  } catch {
    return {};
  }
}

/** The manifest of `folder`, with this instance added to the `earlier` text. Nothing if the config is broken. */
export function manifestText(project: Project, folder: string, earlier = ""): string | undefined {
  try {
    const configs = { ...otherConfigs(earlier), [project.importPath]: builtConfig(project, folder) };
    return `${JSON.stringify({ version: 1, configs } satisfies Manifest, null, 2)}\n`;
  } catch (error) {
    // It fails the build where it is imported, and a build that does not import it needs no manifest.
    if (!isError(error)) throw error;
  }
}

/** Call once the bundler has written `folder`, so that a build in memory leaves nothing on disk. */
export function writeManifest(project: Project, folder: string): void {
  const path = join(folder, MANIFEST);
  const text = manifestText(project, folder, isFile(path) ? readFileSync(path, "utf8") : "");
  if (text) replaceFiles(new Map([[path, text]]));
}
