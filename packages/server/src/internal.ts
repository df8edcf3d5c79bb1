// For our other packages. Not public API.
export { sameOriginAccess, tokenAccess } from "./access.ts";
export { openService } from "./create-service.ts";
export type { State } from "./private-routes.ts";
export { type ConfigService, startService } from "./service.ts";
export type { Version } from "./storage.ts";
