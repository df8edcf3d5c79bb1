import {
  type ConfigStore,
  createEngine,
  type EngineSource,
  sourceError,
  storeOf,
  engineOf,
} from "@signalconf/core";
import { type LoadConfigOptions, readSettings, type Settings } from "./load-options.ts";
import { type Assembly, assembleSources } from "./load-sources.ts";
import { watchFiles } from "./watch-files.ts";

/** Adds nothing to the config. It comes first, so that it knows when each load began. */
function watcher(files: () => string[]): EngineSource {
  let readAt = 0;
  return {
    name: "the file watcher",
    untyped: true,
    load: () => ((readAt = Date.now()), {}),
    watch: (update) => watchFiles(files, () => readAt, update),
  };
}

/** A store of assembled sources, which may not have loaded yet. */
export const startStore = ({ sources, files }: Assembly, { watch, options }: Settings): ConfigStore =>
  storeOf(
    createEngine(watch ? [watcher(files), ...sources] : sources, { onRuntimeError: options.onRuntimeError }),
  );

/** Loads public and server-only config from files, .env files and the environment. The store is ready. */
export async function loadConfig<T extends object = Record<string, unknown>>(
  options: LoadConfigOptions = {},
): Promise<ConfigStore<T>> {
  const settings = readSettings(options, "loadConfig()");
  const store = startStore(assembleSources(settings), settings);
  try {
    await store.ready;
  } catch (error) {
    store.dispose();
    throw error;
  }
  return store as unknown as ConfigStore<T>;
}

/** `loadConfig` for code that cannot wait. Every source must answer at once. */
export function loadConfigSync<T extends object = Record<string, unknown>>(
  options: LoadConfigOptions = {},
): ConfigStore<T> {
  const settings = readSettings(options, "loadConfigSync()");
  const store = startStore(assembleSources(settings), settings);
  if (store.status === "ready") return store as unknown as ConfigStore<T>;
  store.dispose();
  const { sources, answers } = engineOf(store);
  const waiting = sources.filter((_, index) => answers![index] instanceof Promise).map(({ name }) => name);
  throw (
    store.error ??
    sourceError(
      "usage",
      waiting.join(" and "),
      "loadConfigSync() cannot wait for an asynchronous source: use await loadConfig()",
    )
  );
}
