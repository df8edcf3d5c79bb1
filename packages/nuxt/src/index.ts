import type { Options } from "@signalconf/plugin";
import { defu } from "defu";

export type { Options as ModuleOptions };

interface AnyNuxt {
  options: { signalconf?: Options };
}

/** The signalconf module for Nuxt. Options stand inline, or under `signalconf` in nuxt.config. */
export default function signalconf(this: unknown, inline: Options = {}, given?: unknown): void {
  // Nuxt 2 passes itself through `this`.
  const nuxt = (given ?? (this as { nuxt: unknown }).nuxt) as AnyNuxt;
  nuxt.options.signalconf = defu(inline, nuxt.options.signalconf);
}
