export { serverProvider } from "./providers/server-provider.ts";
export { webProvider } from "./providers/web-provider.ts";
