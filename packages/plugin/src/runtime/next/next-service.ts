// An entry of its own, so that a Next server without the service gets none of it.
export { startHostedService } from "@signalconf/server";
