import { type Engine, heldEngine, type Page, pageScripts } from "@signalconf/core";
import { getCurrentInstance, getCurrentScope, h, hasInjectionContext, inject, ssrContextKey } from "vue";
import { bindComposables, type ConfigComposables } from "./composables.ts";

/** Composables that can render on a server too. A browser's bundle from the plugin goes without this. */
export function createPageComposables<T>(root: Engine, page: Page): ConfigComposables<T> {
  const renders = new WeakMap<object, Map<Engine, Engine>>();

  function view(engine: Engine): Engine {
    const render = hasInjectionContext() && inject<object | null>(ssrContextKey, null);
    if (render) {
      const held = renders.get(render) ?? new Map<Engine, Engine>();
      if (!held.has(engine)) renders.set(render, held.set(engine, heldEngine(engine)));
      return held.get(engine)!;
    }
    // On a server nothing ends a listener made in an app plugin or after an `await`, so each request would leak one.
    const ends = getCurrentInstance() ?? (getCurrentScope() && !hasInjectionContext());
    return ends || typeof document !== "undefined"
      ? engine
      : (Object.create(engine, { listen: { value: () => () => {} } }) as Engine);
  }

  return bindComposables(root, view, (engine) =>
    pageScripts(engine, root, page).map(([name, text]) =>
      h("script", { type: "application/json", "data-signalconf": name, innerHTML: text }),
    ),
  );
}
