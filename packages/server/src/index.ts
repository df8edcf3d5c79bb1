export { type ConfigServiceOptions, createConfigService } from "./service/create-service.ts";
export type { ConfigService } from "./service/start-service.ts";
