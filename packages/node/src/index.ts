export { ConfigError, explain } from "@signalconf/core";
export { type ConfigLayer, listLayers } from "./list-layers.ts";
export { loadConfig, loadConfigSync } from "./load-config.ts";
export type { LoadConfigOptions } from "./load-options.ts";
