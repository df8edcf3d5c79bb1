import { resolve } from "node:path";
import {
  builtServerSources,
  buildRecordOf,
  type Deployment,
  type DeploymentOptions,
  fileWatcher,
  openDeployment,
  projectPrivateKeys,
  projectSchema,
  publishedSources,
  readSettings,
} from "@signalconf/node";
import type { ServedConfig } from "../overrides/served-config.ts";
import { followBuild, manifestStamp } from "./follow-build.ts";
import type { ServiceSetup } from "./start-service.ts";

/** Where the config to serve is. */
export interface InputOptions {
  cwd: string;
  dir?: string;
  from?: string;
  schema?: string;
  importPath?: string;
  env: Readonly<Record<string, string | undefined>>;
}

type BuildOptions = DeploymentOptions & Pick<InputOptions, "cwd" | "schema">;

export interface Inputs extends ServedConfig, Pick<ServiceSetup, "basePath" | "documentFile" | "site"> {
  checkedWith: string;
  /** Calls `replace` whenever another build takes the place of this one. Returns how to stop. */
  follow?: (replace: (config: ServedConfig) => Promise<void>) => () => void;
}

const SERVER_ADVICE =
  "check its spelling and case, or deploy the project's config.server file and schema file beside the build's folder, or into the folder that the service starts in, and restart it";

function servedConfig(deployment: Deployment, options: BuildOptions): ServedConfig {
  const { sources, environment, inputPath, checks, privatePaths, built } = deployment;
  const files = (): string[] => [inputPath, ...(environment.reading?.()?.files ?? [])];
  const server = builtServerSources(deployment, options);
  return {
    sources: [...sources, fileWatcher(files)],
    checks,
    privatePaths,
    build: buildRecordOf(built),
    appliesRules: Boolean(built.rules),
    server,
    serverAdvice: SERVER_ADVICE,
  };
}

/** The files that hold a document as it was deployed, private keys and all. */
const rawDocuments = ({ documentPath, inputPath }: Deployment): string[] =>
  [documentPath, inputPath].flatMap((path) => ["", ".gz", ".br", ".zst"].map((ending) => path + ending));

const documentAddress = ({ built }: Deployment): string => (built.basePath ?? "/") + built.document.file;

function fromBuild(options: BuildOptions, storage: string): Inputs {
  const { folder, warn } = options;
  const stamp = manifestStamp(folder);
  const first = openDeployment(options);
  for (const gap of first.gaps) warn(gap);
  const { basePath = "/", document, app } = first.built;
  // Where the manifest records none, no file is taken for hashed: a needless revalidation is never stale.
  let hashed = new Set(first.built.hashed);
  const site = {
    folder,
    basePath,
    inlined: { url: document.url, app },
    documentFile: document.file,
    hidden: [storage, ...rawDocuments(first)],
    isHashed: (name: string) => hashed.has(name),
  };

  function open(): Deployment {
    const next = openDeployment(options);
    site.hidden.push(...rawDocuments(next).filter((path) => !site.hidden.includes(path)));
    return next;
  }

  const follow: Inputs["follow"] = (replace) =>
    followBuild({
      folder,
      first: { deployment: first, stamp },
      open,
      warn,
      async take(next) {
        await replace(servedConfig(next, options));
        hashed = new Set(next.built.hashed);
        site.inlined = { url: next.built.document.url, app: next.built.app };
        warn(`A new build is served from ${folder}, checked with ${next.checkedWith}.`);
        for (const gap of next.gaps) warn(gap);
        if (documentAddress(next) !== documentAddress(first) || (next.built.basePath ?? "/") !== basePath)
          warn(
            `Restart the service: the new build expects its document at ${documentAddress(next)}, and the routes stay at ${documentAddress(first)}. Until then its pages may not load.`,
          );
      },
    });
  const { checkedWith } = first;
  return {
    ...servedConfig(first, options),
    checkedWith,
    basePath,
    documentFile: document.file,
    site,
    follow,
  };
}

function fromProject({ cwd, env, schema }: InputOptions, warn: (message: string) => void): Inputs {
  const config = publishedSources(readSettings({ cwd, env, schema }, "the service"), warn);
  return {
    ...config,
    checkedWith: config.checks.schema ? "the project's schema" : "the types of the defaults",
  };
}

/** `storage` is the storage's folder, which is never served. */
export function openInputs(options: InputOptions, storage: string, warn: (message: string) => void): Inputs {
  const { cwd, dir, from, schema, importPath, env } = options;
  if (dir === undefined) return fromProject(options, warn);
  const findSchema = projectSchema(schema, warn, cwd);
  const paths = { cwd, folder: resolve(cwd, dir), from: from && resolve(cwd, from) };
  const findPrivate = projectPrivateKeys(warn);
  return fromBuild({ ...paths, schema, importPath, env, findSchema, findPrivate, warn }, storage);
}
