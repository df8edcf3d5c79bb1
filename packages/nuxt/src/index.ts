import { createRequire } from "node:module";
import type { ModuleOptions, Nuxt } from "./module/nuxt-types.ts";
import type * as Nuxt2Setup from "./module/nuxt2.ts";

export type { ModuleOptions };

/** A module as Nuxt calls it. Nuxt takes the type of the `signalconf` key in nuxt.config from it. */
interface NuxtModule {
  (this: unknown, options: ModuleOptions, nuxt: unknown): Promise<void>;
  getMeta: () => Promise<{ name: string; configKey: string }>;
}

async function setup(this: unknown, inline: ModuleOptions | undefined, given: unknown): Promise<void> {
  // Nuxt 2 passes itself through `this`.
  const nuxt = (given ?? (this as { nuxt: unknown }).nuxt) as Nuxt;
  const options = { ...nuxt.options.signalconf, ...inline };
  if (!given) {
    // Nuxt 2 would put an `import()` through a transpiler that fails on our dependencies.
    const { setupNuxt2 } = createRequire(import.meta.url)("signalconf/internal/nuxt2") as typeof Nuxt2Setup;
    return setupNuxt2(nuxt as unknown as Nuxt2Setup.Nuxt2, options);
  }
  (await import("./module/setup.ts")).setupNuxt(nuxt, options);
}

/** The signalconf module for Nuxt. Options stand inline, or under `signalconf` in nuxt.config. */
const signalconf: NuxtModule = Object.assign(setup, {
  getMeta: () => Promise.resolve({ name: "signalconf", configKey: "signalconf" }),
});

export default signalconf;
