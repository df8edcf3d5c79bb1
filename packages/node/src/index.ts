export { ConfigError, explain } from "@signalconf/core";
export type { ConfigModuleContext } from "./formats/module-values.ts";
export { type ConfigLayer, listLayers } from "./load/list-layers.ts";
export { loadConfig, loadConfigSync } from "./load/load-config.ts";
export type { LoadConfigOptions } from "./load/load-options.ts";
export { loadEnv, type LoadEnvOptions } from "./load/load-env.ts";
export type { ShelveOptions } from "./shelve/settings.ts";
export { shelveSource } from "./shelve/source.ts";
export {
  type ConfigStorage,
  storageSource,
  type StorageSourceOptions,
} from "./sources/storage/storage-source.ts";
export { updateConfig } from "./edit/update-config.ts";
