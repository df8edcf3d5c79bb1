import { readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { isError } from "@signalconf/core";
import {
  type BuildRecord,
  buildRecordOf,
  type BuiltConfig,
  isFile,
  type Manifest,
  MANIFEST,
  manifestJsonSchema,
  privateTest,
  replaceFiles,
  splitPrivate,
  toDigests,
} from "@signalconf/node";
import { buildIdOf } from "../generate/build-id.ts";
import { browserValidates } from "../generate/store.ts";
import { envRules, type PlannedSource } from "../inputs/plan.ts";
import { privateKeysIn } from "../inputs/private-inputs.ts";
import { publicFile } from "../inputs/source-files.ts";
import { aliases, type Project } from "../project/project.ts";
import type { ClientOutput } from "./client-output.ts";

type Output = Pick<ClientOutput, "folder" | "hashed">;

function documentOf(source: PlannedSource, basePath: string): BuiltConfig["document"] {
  if (source.kind !== "fetch") return undefined;
  const path = publicFile(source.url, basePath)?.replace(/[?#].*/s, "");
  const file = path && posix.normalize(decodeURIComponent(path));
  return file && !/^(\.\.)?\/|\/$/.test(file) ? { url: source.url, file } : undefined;
}

function builtConfig(
  { app, host, options, plan: planOf, read }: Project,
  { folder, hashed = [] }: Output,
): BuiltConfig {
  const plan = planOf("");
  const { inputs, schema } = read("");
  const privateKeys = privateKeysIn(read(""), options);
  const isPrivate = privateTest(privateKeys);
  const { basePath = "/" } = host;
  const documents = plan.sources.map((source) => documentOf(source, basePath));
  const at = documents.findLastIndex(Boolean);
  const sourcesIn = (start: number, end?: number): BuiltConfig["sources"] =>
    inputs.slice(start, end).flatMap(({ name, values = {}, variables, unset }, index) => {
      const { kind } = plan.sources[start + index]!;
      if (kind === "fetch" || kind === "global") return [];
      // The files are what makes a key public.
      const kept = kind === "file" ? values : splitPrivate(values, isPrivate, plan.strip).kept;
      return { name, values: kept, untyped: variables && true, unset };
    });
  const below = sourcesIn(0, at < 0 ? undefined : at);
  const { known, open = [] } = envRules(plan, options, host);
  const context = { plan, read: read(""), options };
  return {
    sources: at < 0 ? below : [...below, ...sourcesIn(at)],
    documentAt: below.length,
    document: documents[at],
    basePath,
    app: app.ofBuild,
    live: options.live ? { id: buildIdOf(context), runsSchema: browserValidates(context) } : undefined,
    assetsUrl: host.assetsUrl,
    rules: options.rules ? true : undefined,
    serverComponents: host.serverComponents,
    prefixes: [...new Set([...known, ...open])],
    strip: plan.strip,
    keepText: plan.keepText,
    keepDots: plan.keepDots,
    jsonSchema: schema?.schema && manifestJsonSchema(schema.schema.schema),
    schemaFile: schema?.schema && relative(host.finalFolder ?? folder, schema.path).replaceAll("\\", "/"),
    private: toDigests(privateKeys),
    hashed: hashed.map((name) => name.replaceAll("\\", "/")).sort(),
  };
}

/** What the service in a framework's server, which reads no manifest, is to remember of its build. */
export const hostedBuild = (project: Project): BuildRecord | undefined =>
  project.options.live ? buildRecordOf(builtConfig(project, { folder: project.host.root })) : undefined;

/** What other instances of the plugin have put in a manifest. An alias of an earlier build is left out. */
function otherConfigs(text: string): Manifest["configs"] {
  try {
    const { configs } = JSON.parse(text) as Manifest;
    return Object.fromEntries(Object.entries(configs).filter(([alias]) => aliases.has(alias)));
  } catch {
    return {};
  }
}

/** The manifest of `output`, with this instance added to the `earlier` text. Nothing if the config is broken. */
export function manifestText(project: Project, output: Output, earlier = ""): string | undefined {
  try {
    const configs = { ...otherConfigs(earlier), [project.importPath]: builtConfig(project, output) };
    return `${JSON.stringify({ version: 1, configs } satisfies Manifest, null, 2)}\n`;
  } catch (error) {
    // It fails the build where it is imported, and a build that does not import it needs no manifest.
    if (!isError(error)) throw error;
  }
}

/** Call once the bundler has written `output`, so that a build in memory leaves nothing on disk. */
export function writeManifest(project: Project, output: Output): void {
  const path = join(output.folder, MANIFEST);
  const text = manifestText(project, output, isFile(path) ? readFileSync(path, "utf8") : "");
  if (text) replaceFiles(new Map([[path, text]]));
}
