export { ConfigError, explain } from "@signalconf/core";
