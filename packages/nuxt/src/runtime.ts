// What the code generated for Nuxt and Nitro imports. Not public API.
export { nuxtSources, startPage } from "./runtime-page.ts";
export {
  receivedSafeConfig,
  runtimeConfigEngine,
  type SafeRuntimeConfig,
  sendSafeConfig,
  startSafeConfig,
} from "./runtime-safe-config.ts";
export { firstSnapshot, startRender, startServer } from "./runtime-server.ts";
