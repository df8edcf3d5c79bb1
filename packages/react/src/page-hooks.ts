import { type Engine, engineOf, heldEngine, type Page, pageScripts } from "@signalconf/core";
import { createElement, Fragment } from "react";
import { bindHooks, type ConfigHooks, readyEngine } from "./hooks.ts";

/** Hooks that can render on a server too. A browser's bundle from the plugin goes without this. */
export function createPageHooks<T>(root: Engine, page: Page): ConfigHooks<T> {
  const onServer = typeof document === "undefined";
  // React asks the same question on a server and while it hydrates, and a server answers with its newest.
  const newest = Object.create(root, { first: { get: () => root.snapshot } }) as Engine;
  const hooks = bindHooks<T>(onServer ? newest : root, (engine) =>
    createElement(
      Fragment,
      null,
      ...pageScripts(readyEngine(engine), root, page).map(([name, text]) =>
        createElement("script", {
          type: "application/json",
          "data-signalconf": name,
          suppressHydrationWarning: true,
          dangerouslySetInnerHTML: { __html: text },
        }),
      ),
    ),
  );
  if (!onServer) return hooks;
  return {
    ...hooks,
    ConfigProvider: ({ store, children }) =>
      hooks.ConfigProvider({ store: heldEngine(engineOf(store ?? root)) as never, children }),
  };
}
