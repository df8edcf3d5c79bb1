import { resolve } from "node:path";
import { ConfigError, type ConfigIssue, type OptionNames, warnOfUnknown } from "@signalconf/core";
import { logFileWarnings } from "@signalconf/node";
import { type TeamOptions, teamSettings } from "../access/team-options.ts";
import { isRedisUrl } from "../storage/open-storage.ts";
import { consoleLog, isLogFormat } from "../telemetry/console-log.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { type Inputs, openInputs } from "./inputs.ts";
import { type ConfigService, startService } from "./start-service.ts";

/** Options of `createConfigService`. */
export interface ConfigServiceOptions extends TeamOptions {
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
  /** Start with no overrides if Redis is unreachable and this machine has no copy of the newest version. */
  startDegraded?: boolean;
  /** Opens the private routes, as an admin. Default: `SIGNALCONF_TOKEN`. */
  token?: string;
  /** The origins that may read the public routes, or `"*"`. */
  cors?: string | readonly string[];
  /** The addresses or CIDR ranges of the proxies whose `X-Forwarded-For` names the client. */
  trustProxy?: string | readonly string[];
  /** The form of the log's lines, on stderr. Default `"text"`. */
  log?: "text" | "json";
  /** The variables to read in place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** How many versions to keep. Default 1,000. */
  historyLimit?: number;
  /** How many event streams may be open. Default 10,000. */
  maxConnections?: number;
}

const OPTIONS: OptionNames<ConfigServiceOptions> = {
  dir: true,
  cwd: true,
  from: true,
  schema: true,
  importPath: true,
  storage: true,
  startDegraded: true,
  token: true,
  cors: true,
  trustProxy: true,
  name: true,
  userHeader: true,
  writers: true,
  log: true,
  env: true,
  historyLimit: true,
  maxConnections: true,
};

function checkOptions({ storage, cors = [], log, historyLimit, maxConnections }: ConfigServiceOptions): void {
  const issues: ConfigIssue[] = [];
  const refuse = (path: string, expected: string): unknown =>
    issues.push({ path, message: `expected ${expected}`, source: "the service's options" });
  if (storage !== undefined && (!storage || (storage.includes("://") && !isRedisUrl(storage))))
    refuse("storage", "a folder or a redis:// URL");
  for (const origin of [cors].flat())
    if (origin !== "*" && !(URL.canParse(origin) && new URL(origin).origin === origin))
      refuse("cors", `an origin such as https://shop.example or *, got ${origin}`);
  if (log !== undefined && !isLogFormat(log)) refuse("log", "text or json");
  for (const [path, value] of Object.entries({ historyLimit, maxConnections }))
    if (value !== undefined && !(Number.isSafeInteger(value) && value > 0))
      refuse(path, "a whole number above 0");
  if (issues[0]) throw new ConfigError("usage", issues);
}

type OpenService = ConfigService & Pick<Inputs, "checkedWith" | "basePath">;

async function startWith(options: ConfigServiceOptions, log: Log): Promise<OpenService> {
  checkOptions(options);
  warnOfUnknown("the service", options, OPTIONS, warnerOf(log));
  const {
    cwd = ".",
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
  const inputs = openInputs({ ...options, cwd, env }, storage, warnerOf(log));
  const service = await startService({
    ...inputs,
    storage,
    localFolder: resolve(cwd, ".signalconf"),
    startDegraded: options.startDegraded,
    team: { ...teamSettings(options), token: token?.trim() },
    cors: [cors].flat(),
    trustProxy: [options.trustProxy ?? []].flat(),
    historyLimit,
    maxConnections,
    log,
  });
  const { fetch, nodeHandler } = service;
  const stopFollowing = inputs.follow?.(service.context.overrides.replace);
  function close(): Promise<void> {
    stopFollowing?.();
    return service.close();
  }
  return { fetch, nodeHandler, close, checkedWith: inputs.checkedWith, basePath: inputs.basePath };
}

/** Starts a service, whose log also takes the warnings about files for as long as it runs. */
export async function openService(options: ConfigServiceOptions, log: Log): Promise<OpenService> {
  const stopLogging = logFileWarnings(warnerOf(log));
  try {
    const service = await startWith(options, log);
    return { ...service, close: () => service.close().finally(stopLogging) };
  } catch (error) {
    stopLogging();
    throw error;
  }
}

/** Starts the service that `signalconf serve` runs, for a server of your own. Rejects if the config is invalid. */
export async function createConfigService(options: ConfigServiceOptions = {}): Promise<ConfigService> {
  const { fetch, nodeHandler, close } = await openService(options, consoleLog(options.log));
  return { fetch, nodeHandler, close };
}
