import { resolve } from "node:path";
import { ConfigError, type ConfigIssue, printWarning } from "@signalconf/core";
import {
  assembleSources,
  type DeploymentOptions,
  fileWatcher,
  openDeployment,
  projectSchema,
  readSettings,
} from "@signalconf/node";
import { tokenAccess } from "../http/access.ts";
import { type ConfigService, isRedisUrl, type ServiceSetup, startService } from "./start-service.ts";

/** Options of `createConfigService`. */
export interface ConfigServiceOptions {
  /** The output folder of a build, to configure and serve. Without it, the public config of the project in `cwd`. */
  dir?: string;
  /** What relative paths start from. Default: the working folder. */
  cwd?: string;
  /** The deployed document, if it is not the one in `dir`. */
  from?: string;
  /** The schema file, if it is not where the build found it or where a project keeps it. */
  schema?: string;
  /** Which config to take from a build that has several. */
  importPath?: string;
  /** A folder, or a `redis://` URL for several instances. Default `.signalconf/data`. */
  storage?: string;
  /** Opens the private routes. Default: `SIGNALCONF_TOKEN`. */
  token?: string;
  /** The origins that may read the public routes, or `"*"`. */
  cors?: string | readonly string[];
  /** The variables to read in place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** How many versions to keep. Default 1,000. */
  historyLimit?: number;
  /** How many event streams may be open. Default 10,000. */
  maxConnections?: number;
}

type Inputs = Pick<ServiceSetup, "sources" | "checks" | "basePath" | "documentFile" | "site"> & {
  checkedWith: string;
};

const OPTIONS: string[] = [
  "dir",
  "cwd",
  "from",
  "schema",
  "importPath",
  "storage",
  "token",
  "cors",
  "env",
  "historyLimit",
  "maxConnections",
] satisfies (keyof ConfigServiceOptions)[];

function checkOptions({ storage, cors = [], historyLimit, maxConnections }: ConfigServiceOptions): void {
  const issues: ConfigIssue[] = [];
  const refuse = (path: string, expected: string): unknown =>
    issues.push({ path, message: `expected ${expected}`, source: "the service's options" });
  if (storage !== undefined && (!storage || (storage.includes("://") && !isRedisUrl(storage))))
    refuse("storage", "a folder or a redis:// URL");
  for (const origin of [cors].flat())
    if (origin !== "*" && !(URL.canParse(origin) && new URL(origin).origin === origin))
      refuse("cors", `an origin such as https://shop.example or *, got ${origin}`);
  for (const [path, value] of Object.entries({ historyLimit, maxConnections }))
    if (value !== undefined && !(Number.isSafeInteger(value) && value > 0))
      refuse(path, "a whole number above 0");
  if (issues[0]) throw new ConfigError("usage", issues);
}

function fromBuild(options: DeploymentOptions, storage: string): Inputs {
  const { built, documentPath, sources, environment, checks, checkedWith } = openDeployment(options);
  const { basePath = "/", document } = built;
  const files = (): string[] => [options.from ?? documentPath, ...(environment.reading?.()?.files ?? [])];
  const site = {
    folder: options.folder,
    basePath,
    documentUrl: document.url,
    hidden: [storage, documentPath],
  };
  return {
    sources: [...sources, fileWatcher(files)],
    checks,
    checkedWith,
    basePath,
    documentFile: document.file,
    site,
  };
}

function fromProject({ cwd, env, schema }: ConfigServiceOptions, warn: (message: string) => void): Inputs {
  const { sources, checks, files } = assembleSources(readSettings({ cwd, env, schema }, "the service"), {
    publicOnly: true,
    warn,
  });
  // The config files are in the bundle, under its build-time variables, which they must not now override.
  for (const source of sources) source.built = !!source.parts;
  return {
    sources: [...sources, fileWatcher(files)],
    checks,
    checkedWith: checks.schema ? "the project's schema" : "the types of the defaults",
  };
}

export async function openService(
  options: ConfigServiceOptions,
  log: (message: string) => void,
): Promise<ConfigService & Pick<Inputs, "checkedWith" | "basePath">> {
  checkOptions(options);
  for (const name of Object.keys(options))
    if (!OPTIONS.includes(name))
      log(`${name} is not an option of the service, and is ignored; these are: ${OPTIONS.join(", ")}`);
  const {
    cwd = ".",
    dir,
    from,
    importPath,
    env = process.env,
    token = env.SIGNALCONF_TOKEN,
    cors = [],
    historyLimit,
    maxConnections,
  } = options;
  const storage =
    options.storage && isRedisUrl(options.storage)
      ? options.storage
      : resolve(cwd, options.storage ?? ".signalconf/data");
  const inputs =
    dir === undefined
      ? fromProject(options, log)
      : fromBuild(
          {
            folder: resolve(cwd, dir),
            from: from && resolve(cwd, from),
            importPath,
            env,
            findSchema: projectSchema(options.schema, log, cwd),
            warn: log,
          },
          storage,
        );
  const { fetch, nodeHandler, close } = await startService({
    ...inputs,
    storage,
    access: tokenAccess(token?.trim()),
    cors: [cors].flat(),
    historyLimit,
    maxConnections,
    log,
  });
  return { fetch, nodeHandler, close, checkedWith: inputs.checkedWith, basePath: inputs.basePath };
}

/** Starts the service that `signalconf serve` runs, for a server of your own. Rejects if the config is invalid. */
export async function createConfigService(options: ConfigServiceOptions = {}): Promise<ConfigService> {
  const { fetch, nodeHandler, close } = await openService(options, printWarning);
  return { fetch, nodeHandler, close };
}
