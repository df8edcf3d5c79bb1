// For our other packages. Not public API.
export { sameOriginAccess, tokenAccess } from "./http/access.ts";
export { openService } from "./service/create-service.ts";
export type { State } from "./http/private-routes.ts";
export { type ConfigService, startService } from "./service/start-service.ts";
export type { Version } from "./storage/versions.ts";
