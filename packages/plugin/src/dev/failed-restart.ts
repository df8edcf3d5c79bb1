import { isError } from "@signalconf/core";
import type { ErrorPayload, ViteDevServer } from "vite";
import { overlay } from "./dev-server.ts";

/**
 * By root, how to show an error in the pages of the running server. Vite starts a new server when a .env file changes.
 * If that fails, it tells only the terminal, and the old one goes on with the old values.
 */
const running = new Map<string, (payload: ErrorPayload) => void>();

/** Lets this server show why its successor did not start. One that does start reloads the pages, which clears that. */
export function takeFailedRestarts(root: string, { ws, config }: ViteDevServer): void {
  // Nuxt runs a second Vite for the server, which has no pages.
  if (config.build.ssr) return;
  let shown: ErrorPayload | undefined;
  ws.on("connection", () => {
    if (shown) ws.send(shown);
  });
  running.set(root, (payload) => {
    shown = payload;
    ws.send(payload);
  });
}

export function showFailedRestart(root: string, error: unknown): void {
  // `onValidationError` may throw an error of its own.
  const payload: ErrorPayload = isError(error)
    ? overlay(error, root)
    : { type: "error", err: { message: String(error), stack: "", plugin: "signalconf" } };
  running.get(root)?.(payload);
}
