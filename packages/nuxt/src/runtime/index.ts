// What the code generated for Nuxt and Nitro imports. Not public API.
export { nuxtSources, startPage } from "./page.ts";
export { publicSources } from "./private-keys.ts";
export {
  receivedSafeConfig,
  runtimeConfigStore,
  type SafeRuntimeConfig,
  sendSafeConfig,
  startSafeConfig,
} from "./safe-config.ts";
export { fetchFromServer } from "./static-front.ts";
export { firstSnapshot, startRender, startServer } from "./server.ts";
export type { Context } from "@signalconf/core";
export { sourcesWithVisitor, startVisitorPage, visitorId } from "./page-visitor.ts";
export { bindServerConfig, inRequest, startVisitorRender, startVisitors } from "./visitors.ts";
