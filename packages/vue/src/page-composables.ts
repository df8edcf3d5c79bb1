import { heldStore, type Page, pageScripts, type Store } from "@signalconf/core";
import {
  getCurrentInstance,
  getCurrentScope,
  h,
  hasInjectionContext,
  inject,
  ssrContextKey,
  type VNode,
} from "vue";
import { bindComposables, type ConfigComposables } from "./composables.ts";

/** Composables that can render on a server too. A browser's bundle from the plugin goes without this. */
export function createPageComposables<T>(root: Store, page?: Page): ConfigComposables<T> {
  const heldByRender = new WeakMap<object, Map<Store, Store>>();

  function view(store: Store): Store {
    const render = hasInjectionContext() ? inject<object | null>(ssrContextKey, null) : null;
    if (!render) return store;
    const held = heldByRender.get(render) ?? new Map<Store, Store>();
    if (!held.has(store)) held.set(store, heldStore(store));
    heldByRender.set(render, held);
    return held.get(store)!;
  }

  /** On a server nothing ends a subscription made in an app plugin or after an `await`, so each request would leak one. */
  function maySubscribe(): boolean {
    if (typeof document !== "undefined" || getCurrentInstance()) return true;
    return getCurrentScope() !== undefined && !hasInjectionContext();
  }

  const scripts = (store: Store): VNode[] =>
    pageScripts(store, root, page).map(({ attributes, text }) =>
      h("script", { ...attributes, innerHTML: text }),
    );

  return bindComposables(root, { view, maySubscribe, scripts });
}
