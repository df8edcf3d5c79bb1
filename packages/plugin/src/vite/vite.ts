import type { Options } from "@signalconf/node";
import type { Plugin } from "vite";
import { vitePlugin } from "./plugin.ts";

export type { Options };

/** The signalconf plugin for Vite. */
export default function signalconf(options: Options = {}): Plugin {
  return vitePlugin(options);
}
