import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import {
  type Checks,
  type DescribedSchema,
  mergeTrees,
  once,
  resolveOnce,
  type Source,
  sourceError,
  stripPrefix,
  type Tree,
  variablesSource,
  type VariablesSource,
} from "@signalconf/core";
import { readMountedFile } from "../files/mounted-file.ts";
import { fromJsonSchema } from "../json-schema/check.ts";
import type { Variables } from "../sources/environment.ts";
import { buildTest, publicVariables, sharedTest } from "./build-privacy.ts";
import { bundleSources } from "./build-record.ts";
import { documentFile } from "./document-file.ts";
import { type BuiltConfig, readManifest, SERVER_COMPONENTS } from "./manifest.ts";
import { toDigests } from "./private-digests.ts";
import { type PrivateKeys, privatePathsIn } from "./private-keys.ts";
import { exposedIssue, leftOutWarning, withoutPrivateKeys } from "./public-source.ts";
import { warningOfUnknownKeys } from "./unknown-warning.ts";

export interface DeploymentOptions {
  /** The output folder of a build. */
  folder: string;
  importPath?: string;
  /** The document to read in place of the folder's own. */
  from?: string;
  env?: Variables;
  /** Gives the project's schema, or nothing if it is not at hand. `built` is where the build found it, and `jsonSchema` what it was then. */
  findSchema?: (
    built: string | undefined,
    jsonSchema: BuiltConfig["jsonSchema"],
    bundle: Source[],
  ) => [name: string, schema: DescribedSchema, all?: Checks] | undefined;
  /** Gives the private keys of a project in `root`, for a manifest that records none. `schemas` are those that were found. */
  findPrivate?: (root: string, publicKeys: Tree, schemas: Checks | undefined) => PrivateKeys | undefined;
  /** Where such a project may lie, apart from beside the folder or the schema. Default: the working folder. */
  cwd?: string;
  /** A private key in the document fails it, instead of being left out with a warning. */
  refusesPrivate?: boolean;
  warn: (message: string) => void;
}

/** A built folder with its document and environment: all that `emit` and the service need to run the pipeline. */
export interface Deployment {
  built: BuiltConfig & Required<Pick<BuiltConfig, "document">>;
  /** Where the app's document lies. */
  documentPath: string;
  /** The document that is read: that one, or the one named by `from`. */
  inputPath: string;
  /** Where the project's schema is looked for. */
  schemaPaths: string[];
  /** Lowest first. Those of the bundle are marked `built`. */
  sources: Source[];
  document: Source;
  environment: VariablesSource;
  checks: Checks;
  /** What judges the values, in words. */
  checkedWith: string;
  /** What cannot be checked with what is at hand, and how to mend that. */
  gaps: string[];
  /** The topmost paths of `values` that are server-only or sensitive. */
  privatePaths: (values: Tree) => string[][];
}

const NO_SCHEMA =
  "The build's schema file is not at hand, so its refinements go unchecked here, and browsers may refuse a value that passes. Deploy the file with its validator, or name it with --schema.";
const NO_PRIVATE_KEYS =
  "This build does not record its server-only and sensitive keys. If it has any, build again, so that they are kept out of the document.";

/** If the folder is a link, the project lies beside what it points to. */
function schemaPathsOf(folder: string, { schemaFile }: BuiltConfig): string[] {
  return schemaFile
    ? [...new Set([realpathSync(folder), folder].map((start) => resolve(start, schemaFile)))]
    : [];
}

/** Throws a `ConfigError` if the folder is not a build that can be configured. */
export function openDeployment({
  folder,
  importPath,
  from,
  env = process.env,
  findSchema,
  findPrivate,
  cwd = ".",
  refusesPrivate,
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
  const sources = bundleSources(built);
  const schemaPaths = schemaPathsOf(folder, built);
  const schemaPath = schemaPaths.find((path) => existsSync(path));
  const own = findSchema?.(schemaPath, built.jsonSchema, sources);
  const [checkedWith, schema] =
    own ??
    (built.jsonSchema
      ? ["the manifest's JSON Schema", fromJsonSchema(built.jsonSchema, warn, sources)]
      : ["the types of the defaults"]);
  const checks = { schema, prefix: built.prefixes[0] };

  const files = sources.filter(({ untyped }) => !untyped);
  const { attempted } = resolveOnce(files) as Awaited<ReturnType<typeof resolveOnce>>;
  const publicKeys = mergeTrees(schema?.types ?? {}, attempted.merged);

  const roots = new Set([
    resolve(cwd),
    dirname(resolve(folder)),
    ...(schemaPath ? [dirname(schemaPath)] : []),
  ]);
  const digests = built.private
    ? [built.private]
    : [...roots].flatMap((root) => findPrivate?.(root, publicKeys, own?.[2]) ?? []).map(toDigests);
  const isPrivate = buildTest(digests, checks);

  const warnOfNew = once(warn);
  const inputPath = from === undefined ? documentPath : resolve(from);
  const file = documentFile(inputPath, from ?? built.document.file, inputPath === documentPath, built.strip);
  const publicDocument = withoutPrivateKeys(
    stripPrefix({ ...file, ...rules }, built.strip),
    () => isPrivate,
    (found) =>
      refusesPrivate ? found.map((each) => exposedIssue(each, file)) : warnOfNew(leftOutWarning(found, file)),
  );
  const document = warningOfUnknownKeys(publicDocument, checks, warnOfNew);
  const variables = variablesSource(
    "the environment",
    () => publicVariables(env, built.prefixes, digests, publicKeys, warnOfNew),
    { ...rules, known: built.prefixes, readFile: readMountedFile, isShared: sharedTest(built.private) },
    warn,
  );
  const environment = withoutPrivateKeys(variables, () => isPrivate);
  sources.splice(built.documentAt, 0, document, environment);

  return {
    built: { ...built, document: built.document },
    documentPath,
    inputPath,
    schemaPaths,
    sources,
    document,
    environment,
    checks,
    checkedWith,
    gaps: [
      ...(built.serverComponents ? [SERVER_COMPONENTS] : []),
      ...(built.jsonSchema && !own ? [NO_SCHEMA] : []),
      ...(built.private || isPrivate ? [] : [NO_PRIVATE_KEYS]),
    ],
    privatePaths: (values) => privatePathsIn(values, isPrivate, built.strip),
  };
}
