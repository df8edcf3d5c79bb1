export { createConfigStore, type ConfigStore, type ConfigStoreOptions } from "./store.ts";
export { fetchSource, type FetchSourceOptions } from "./fetch-source.ts";
export { envSource, type EnvSourceOptions } from "./env-source.ts";
export { explain, type ExplainEntry } from "./explain.ts";
export { ConfigError, type ConfigErrorCode, type ConfigIssue } from "./error.ts";
export type { ConfigStatus } from "./engine.ts";
export type { RefreshOptions } from "./refresh.ts";
export type { Snapshot } from "./types.ts";
export type { ConfigSource, NamedSource } from "./user-source.ts";
