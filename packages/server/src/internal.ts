// For our other packages. Not public API.
export { sameOriginAccess } from "./access/same-origin.ts";
export type { TokenInfo } from "./access/token-list.ts";
export { clientAddresses } from "./access/client-address.ts";
export { openService } from "./service/create-service.ts";
export type { PolledState } from "./routes/polled-state.ts";
export { nameOf as ruleNameOf } from "./overrides/rules/rule-list.ts";
export type { Preview } from "./routes/rules/preview.ts";
export type { RulesState } from "./routes/rules/rules-state.ts";
export type { State } from "./routes/state.ts";
export { type ConfigService, startService } from "./service/start-service.ts";
export type { Version } from "./storage/versions.ts";
export { consoleLog, isLogFormat, type LogFormat } from "./telemetry/console-log.ts";
export { type Log, warnerOf } from "./telemetry/log.ts";
export { printable } from "./telemetry/printable.ts";
export type { ServedConfig, ServerSide } from "./overrides/served-config.ts";
export { type HostedService, startHostedService } from "./service/hosted-service.ts";
export {
  type ServiceOption,
  serviceRefusal,
  type ServiceSettings,
  serviceSettings,
} from "./service/service-option.ts";
export type { BuildWarning } from "./builds/write-warnings.ts";
export type { BuildEntry } from "./routes/build-routes.ts";
