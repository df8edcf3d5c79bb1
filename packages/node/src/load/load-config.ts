import {
  type ConfigStore,
  createStore,
  isEmpty,
  isError,
  isObject,
  layersOf,
  once,
  printWarning,
  type RootStore,
  schemaCheck,
  secrecyOf,
  type Source,
  sourceError,
  toConfigStore,
  visitorSource,
  withRules,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { fileWatcher } from "../files/watch-files.ts";
import { warnOfNoToken } from "../hosting/read-token.ts";
import { withoutServerValues } from "../hosting/unquoted-check.ts";
import { ignoredRules, issueWarning, misspeltIssues, warningSource } from "../rules/unread-rules.ts";
import { type LoadConfigOptions, readSettings, type Settings } from "./load-options.ts";
import { assembleSources } from "./load-sources.ts";
import { type FollowedService, followedService } from "./service-source.ts";

interface Starting {
  store: RootStore;
  /** Prints the warnings so far, less the failure that is thrown, and stops a store that has failed. */
  settle: () => void;
}

const appliesRules = ({ context, options }: Settings): boolean => context !== undefined || !!options.rules;

const isUndecided = ({ context, options }: Settings): boolean =>
  context === undefined && options.rules === undefined;

const rulesRemedy = (caller: string): string =>
  `give ${caller} a context or rules: true, or rules: false to do without them`;

/**
 * A service sends rules only when asked. The store itself must not ask, since the service would then count it among
 * those that follow rules. A failure here is the store's to report.
 */
async function warnOfServiceRules(
  { document, loadWithRules }: FollowedService,
  caller: string,
): Promise<void> {
  const values = await loadWithRules();
  if (isError(values) || !isObject(values)) return;
  for (const issue of ignoredRules([{ name: document, values }], rulesRemedy(caller)))
    printWarning(issueWarning(issue));
}

/** The sources that follow all others: one that warns of rules which will not apply, and the visitor. */
function ruleSources(settings: Settings, caller: string): Source[] {
  const { context } = settings;
  const warnings = warningSource(
    (below) => [
      // The reader of config files has named their misspelt keys.
      ...below.filter(({ parts }) => !parts).flatMap(misspeltIssues),
      ...(isUndecided(settings) ? ignoredRules(below, rulesRemedy(caller)) : []),
    ],
    once(printWarning),
  );
  return appliesRules(settings) ? [warnings, visitorSource({ context })] : [warnings];
}

function startStore(options: LoadConfigOptions, caller: string, canWait: boolean): Starting {
  const settings = readSettings(options, caller);
  const service = followedService(settings, caller, canWait);
  const { sources, checks, files } = assembleSources(settings, { service });
  let held: string[] | undefined = [];
  const all = [...sources, ...ruleSources(settings, caller)];
  const check = withoutServerValues(schemaCheck(checks));
  const store = createStore(settings.watch ? [fileWatcher(files), ...all] : all, {
    check: appliesRules(settings) ? withRules(check) : check,
    onRuntimeError: settings.options.onRuntimeError,
    warn: (message) => (held ? void held.push(message) : printWarning(message)),
  });
  function settle(): void {
    const { status, error } = store.status.peek();
    const hasFailed = status !== "ready";
    for (const message of held!) if (!hasFailed || message !== error?.message) printWarning(message);
    held = undefined;
    if (hasFailed) return store.stop();
    if (service?.lacksToken() && secrecyOf(layersOf(store), checks).hasServerKeys) warnOfNoToken();
    // A service that is down or refuses this process is not asked again.
    const hasAnswered = !error || error.code === "invalid";
    if (service && isUndecided(settings) && hasAnswered) void warnOfServiceRules(service, caller);
    if (options.cwd === undefined && isEmpty(store.snapshot.peek()!))
      printWarning(
        `${caller} found no config in the working folder, ${settings.root}. If the project is elsewhere, pass its folder as cwd.`,
      );
  }
  return { store, settle };
}

/** Loads public and server-only config from files, .env files and the environment. The store is ready. */
export function loadConfig<Schema extends StandardSchemaV1>(
  options: Omit<LoadConfigOptions, "schema"> & { schema: Schema },
): Promise<ConfigStore<StandardSchemaV1.InferOutput<Schema>>>;
export function loadConfig<T extends object = Record<string, unknown>>(
  options?: LoadConfigOptions,
): Promise<ConfigStore<T>>;
export async function loadConfig(options: LoadConfigOptions = {}): Promise<ConfigStore> {
  const { store, settle } = startStore(options, "loadConfig()", true);
  await store.ready().finally(settle);
  return toConfigStore(store);
}

/** `loadConfig` for code that cannot wait. Every source must answer at once. */
export function loadConfigSync<Schema extends StandardSchemaV1>(
  options: Omit<LoadConfigOptions, "schema"> & { schema: Schema },
): ConfigStore<StandardSchemaV1.InferOutput<Schema>>;
export function loadConfigSync<T extends object = Record<string, unknown>>(
  options?: LoadConfigOptions,
): ConfigStore<T>;
export function loadConfigSync(options: LoadConfigOptions = {}): ConfigStore {
  const { store, settle } = startStore(options, "loadConfigSync()", false);
  settle();
  const { status, error } = store.status.peek();
  if (status === "ready") return toConfigStore(store);
  const waiting = store.entries
    .filter(({ firstAnswer }) => firstAnswer instanceof Promise)
    .map(({ source }) => source.name);
  throw (
    error ??
    sourceError(
      "usage",
      waiting.join(" and ") || "the schema",
      "loadConfigSync() cannot wait for what is asynchronous: use await loadConfig()",
    )
  );
}
