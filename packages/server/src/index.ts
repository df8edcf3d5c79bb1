export { type ConfigServiceOptions, createConfigService } from "./create-service.ts";
export type { ConfigService } from "./service.ts";
