import { type ConfigStore, createCheckedEngine, engineOf, sourceError, storeOf } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type LoadConfigOptions, readSettings, type Settings } from "./load-options.ts";
import { assembleSources, type Assembly } from "./load-sources.ts";
import { fileWatcher } from "./watch-files.ts";

/** A store of assembled sources, which may not have loaded yet. */
export const startStore = ({ sources, checks, files }: Assembly, { watch, options }: Settings): ConfigStore =>
  storeOf(
    createCheckedEngine(watch ? [fileWatcher(files), ...sources] : sources, {
      ...checks,
      onRuntimeError: options.onRuntimeError,
    }),
  );

/** Loads public and server-only config from files, .env files and the environment. The store is ready. */
export function loadConfig<Schema extends StandardSchemaV1>(
  options: Omit<LoadConfigOptions, "schema"> & { schema: Schema },
): Promise<ConfigStore<StandardSchemaV1.InferOutput<Schema>>>;
export function loadConfig<T extends object = Record<string, unknown>>(
  options?: LoadConfigOptions,
): Promise<ConfigStore<T>>;
export async function loadConfig(options: LoadConfigOptions = {}): Promise<ConfigStore> {
  const settings = readSettings(options, "loadConfig()");
  const store = startStore(assembleSources(settings), settings);
  try {
    await store.ready;
  } catch (error) {
    store.dispose();
    throw error;
  }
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
  const settings = readSettings(options, "loadConfigSync()");
  const store = startStore(assembleSources(settings), settings);
  if (store.status === "ready") return store;
  store.dispose();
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
