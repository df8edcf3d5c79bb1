import {
  type ConfigStore,
  createCheckedEngine,
  engineOf,
  printWarning,
  sourceError,
  storeOf,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type LoadConfigOptions, readSettings } from "./load-options.ts";
import { assembleSources } from "./load-sources.ts";
import { fileWatcher } from "../files/watch-files.ts";

/** A store that may not have loaded yet. Its warnings wait for `settle`, which leaves out the failure that is thrown. */
function startStore(options: LoadConfigOptions, caller: string): [store: ConfigStore, settle: () => void] {
  const settings = readSettings(options, caller);
  const { sources, checks, files } = assembleSources(settings);
  let held: string[] | undefined = [];
  const store = storeOf(
    createCheckedEngine(settings.watch ? [fileWatcher(files), ...sources] : sources, {
      ...checks,
      onRuntimeError: settings.options.onRuntimeError,
      warn: (message) => (held ? void held.push(message) : printWarning(message)),
    }),
  );
  function settle(): void {
    const hasFailed = store.status !== "ready";
    for (const message of held!) if (!hasFailed || message !== store.error?.message) printWarning(message);
    held = undefined;
    if (hasFailed) store.dispose();
  }
  return [store, settle];
}

/** Loads public and server-only config from files, .env files and the environment. The store is ready. */
export function loadConfig<Schema extends StandardSchemaV1>(
  options: Omit<LoadConfigOptions, "schema"> & { schema: Schema },
): Promise<ConfigStore<StandardSchemaV1.InferOutput<Schema>>>;
export function loadConfig<T extends object = Record<string, unknown>>(
  options?: LoadConfigOptions,
): Promise<ConfigStore<T>>;
export async function loadConfig(options: LoadConfigOptions = {}): Promise<ConfigStore> {
  const [store, settle] = startStore(options, "loadConfig()");
  await store.ready.finally(settle);
  return store;
}

/** `loadConfig` for code that cannot wait. Every source must answer at once. */
export function loadConfigSync<Schema extends StandardSchemaV1>(
  options: Omit<LoadConfigOptions, "schema"> & { schema: Schema },
): ConfigStore<StandardSchemaV1.InferOutput<Schema>>;
export function loadConfigSync<T extends object = Record<string, unknown>>(
  options?: LoadConfigOptions,
): ConfigStore<T>;
export function loadConfigSync(options: LoadConfigOptions = {}): ConfigStore {
  const [store, settle] = startStore(options, "loadConfigSync()");
  settle();
  if (store.status === "ready") return store;
  const { sources, answers } = engineOf(store);
  const waiting = sources.filter((_, index) => answers![index] instanceof Promise).map(({ name }) => name);
  throw (
    store.error ??
    sourceError(
      "usage",
      waiting.join(" and ") || "the schema",
      "loadConfigSync() cannot wait for what is asynchronous: use await loadConfig()",
    )
  );
}
