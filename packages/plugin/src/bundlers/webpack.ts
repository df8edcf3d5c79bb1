import type { Options } from "@signalconf/node";
import { type WebpackPlugin, webpackPlugin } from "./webpack-plugin.ts";

export type { Options };

/** The signalconf plugin for webpack. */
export default function signalconf(options: Options = {}): WebpackPlugin {
  return webpackPlugin(options);
}

export { signalconf as "module.exports" };
