import { heldStore, type Page, pageScripts, type Store, storeOf } from "@signalconf/core";
import { createElement, Fragment } from "react";
import { bindHooks, type ConfigHooks, readyStore } from "./hooks.ts";

/** Hooks that can render on a server too. A browser's bundle from the plugin goes without this. */
export function createPageHooks<T>(
  root: Store,
  page?: Page,
  scriptsOf: typeof pageScripts = pageScripts,
): ConfigHooks<T> {
  const onServer = typeof document === "undefined";
  // React asks the same question on a server and while it hydrates, and a server answers with its newest.
  const newest = { ...root, first: () => root.snapshot.peek() ?? undefined };
  const hooks = bindHooks<T>(onServer ? newest : root, (store) =>
    createElement(
      Fragment,
      null,
      ...scriptsOf(readyStore(store), root, page).map(({ attributes, text }) =>
        createElement("script", {
          ...attributes,
          suppressHydrationWarning: true,
          dangerouslySetInnerHTML: { __html: text },
        }),
      ),
    ),
  );
  if (!onServer) return hooks;
  return {
    ...hooks,
    ConfigProvider: (props) =>
      hooks.ConfigProvider({ ...props, store: heldStore(storeOf(props.store ?? root)) as never }),
  };
}
