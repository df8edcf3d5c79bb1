import { join } from "node:path";
import { isObject, sourceError } from "@signalconf/core";
import { candidates, isFile, MODULE_EXTENSIONS, readText } from "@signalconf/node";
import { plainHost } from "./build-module.ts";
import type { Host } from "./host.ts";

/** A framework comes before Vite, which its projects often have as well. */
const BUNDLERS: [dependency: string, configFile: string, prefixes: string[]][] = [
  ["next", "next.config", ["NEXT_PUBLIC_"]],
  ["nuxt", "nuxt.config", ["VITE_"]],
  ["astro", "astro.config", ["PUBLIC_"]],
  ["@farmfe/core", "farm.config", ["FARM_", "VITE_"]],
  ["@vue/cli-service", "vue.config", ["VUE_APP_"]],
  ["vite", "vite.config", ["VITE_"]],
];

function readPackage(root: string): unknown {
  const text = readText(join(root, "package.json"), "package.json");
  try {
    return text && JSON.parse(text);
  } catch (cause) {
    throw sourceError("malformed", "package.json", "expected JSON: correct its syntax", { cause });
  }
}

/** The host that a project's bundler would give, as far as its files tell without running that bundler. */
export function guessHost(root: string, mode: string | undefined, warn: Host["warn"]): Host {
  const manifest = readPackage(root);
  const { dependencies, devDependencies } = isObject(manifest) ? manifest : {};
  const versions = { ...(dependencies as object), ...(devDependencies as object) } as Record<string, string>;
  const [name, , prefixes = []] =
    BUNDLERS.find(([, file]) => candidates(root, file, MODULE_EXTENSIONS).some(isFile)) ??
    BUNDLERS.find(([dependency]) => dependency in versions) ??
    [];
  const isNuxt2 = name === "nuxt" && /^\D*2\b/.test(versions.nuxt ?? "");
  return {
    ...plainHost(root, mode),
    ...(isNuxt2 ? { prefixes: ["NUXT_ENV_"], publicDir: join(root, "static") } : { prefixes }),
    warn,
  };
}
