import { isAbsolute, relative, resolve } from "node:path";
import {
  type Answer,
  type Checks,
  type DescribedSchema,
  type Source,
  isError,
  parseDocument,
  sourceError,
  stripPrefix,
  variablesSource,
  type VariablesSource,
} from "@signalconf/core";
import { readMountedFile } from "../files/mounted-file.ts";
import { readText } from "../files/text-file.ts";
import { literalLocator } from "../formats/key-offsets.ts";
import { plainJson } from "../formats/plain-json.ts";
import type { Variables } from "../sources/environment.ts";
import { withoutEmitted } from "./emit-record.ts";
import { fromJsonSchema } from "./json-schema-check.ts";
import { type BuiltConfig, readManifest } from "./manifest.ts";

export interface DeploymentOptions {
  /** The output folder of a build. */
  folder: string;
  importPath?: string;
  /** The document to read in place of the folder's own. */
  from?: string;
  env?: Variables;
  /** Gives the project's schema, or nothing if it is not at hand. `built` is where the build found it. */
  findSchema?: (built: string | undefined) => [name: string, schema: DescribedSchema] | undefined;
  warn: (message: string) => void;
}

/** A built folder with its document and environment: all that `emit` and the service need to run the pipeline. */
export interface Deployment {
  built: BuiltConfig & Required<Pick<BuiltConfig, "document">>;
  /** Where the app's document lies. */
  documentPath: string;
  /** Lowest first. Those of the bundle are marked `built`. */
  sources: Source[];
  document: Source;
  environment: VariablesSource;
  checks: Checks;
  /** What judges the values, in words. */
  checkedWith: string;
}

function documentFile(path: string, name: string, isOwn: boolean): Source {
  let text = "";
  let locate = literalLocator(name, text);
  return {
    name,
    load(): Answer {
      try {
        const found = readText(path, name);
        if (found === undefined && !isOwn)
          return sourceError("absent", name, "there is no such file: mount it or correct --from");
        // A running service keeps the last good values of a document that goes missing.
        if (text.trim() && !found?.trim())
          return sourceError(
            "absent",
            name,
            "the file is gone or empty: restore it, or write {} to clear it",
          );
        text = found ?? "";
        locate = literalLocator(name, text);
        const json = plainJson(text);
        if (/^\s*</.test(json))
          return sourceError("malformed", name, "expected a JSON object, got a page of HTML");
        const answer = json.trim() ? parseDocument(json, name) : {};
        return isError(answer) || !isOwn ? answer : withoutEmitted(answer, path);
      } catch (error) {
        if (isError(error)) return error;
        throw error;
      }
    },
    locate: (segments) => locate(segments),
  };
}

/** Throws a `ConfigError` if the folder is not a build that can be configured. */
export function openDeployment({
  folder,
  importPath,
  from,
  env = process.env,
  findSchema,
  warn,
}: DeploymentOptions): Deployment {
  const built = readManifest(folder, importPath);
  if (!built.document)
    throw sourceError(
      "usage",
      folder,
      "this build fetches no document from its own folder: build with the `fetch` option at a relative URL",
    );
  const documentPath = resolve(folder, built.document.file);
  const inside = relative(folder, documentPath);
  if (inside.startsWith("..") || isAbsolute(inside))
    throw sourceError(
      "usage",
      folder,
      `the build's document, ${built.document.file}, lies outside this folder`,
    );

  const rules = { keepText: built.keepText, keepDots: built.keepDots };
  const path = from === undefined ? documentPath : resolve(from);
  const file = documentFile(path, from ?? built.document.file, path === documentPath);
  const document = stripPrefix({ ...file, ...rules }, built.strip);
  const environment = variablesSource(
    "the environment",
    () => env,
    { ...rules, known: built.prefixes, readFile: readMountedFile },
    warn,
  );
  const sources = built.sources.map(({ values, ...source }): Source =>
    stripPrefix({ ...source, ...rules, built: true, load: () => values }, source.untyped ? [] : built.strip),
  );
  sources.splice(built.documentAt, 0, document, environment);

  const [checkedWith, schema] =
    findSchema?.(built.schemaFile && resolve(folder, built.schemaFile)) ??
    (built.jsonSchema
      ? ["the manifest's JSON Schema", fromJsonSchema(built.jsonSchema)]
      : ["the types of the defaults"]);
  return {
    built: { ...built, document: built.document },
    documentPath,
    sources,
    document,
    environment,
    checks: { schema, prefix: built.prefixes[0] },
    checkedWith,
  };
}
