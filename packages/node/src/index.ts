export { ConfigError, explain } from "@signalconf/core";
export { type ConfigLayer, listLayers } from "./list-layers.ts";
export { loadConfig, loadConfigSync } from "./load-config.ts";
export type { LoadConfigOptions } from "./load-options.ts";
export { loadEnv, type LoadEnvOptions } from "./load-env.ts";
export type { ShelveOptions } from "./shelve-settings.ts";
export { shelveSource } from "./shelve-source.ts";
export { type ConfigStorage, storageSource, type StorageSourceOptions } from "./storage-source.ts";
export { updateConfig } from "./update-config.ts";
