import { resolve } from "node:path";
import { candidates, isFile, MODULE_EXTENSIONS, readText } from "@signalconf/node";

/** One of the paths in SvelteKit's `files` option, if its config names that in a plain string. */
export function svelteKitPath(root: string, key: "assets" | "src" | "server" | "client"): string | undefined {
  const configs = ["svelte.config", "vite.config"].flatMap((name) =>
    candidates(root, name, MODULE_EXTENSIONS),
  );
  const code = configs
    .filter(isFile)
    .map((path) => readText(path, path))
    .join("\n")
    .replace(/^\s*\/\/.*/gm, "");
  const files = /\bfiles\s*:\s*\{(?:[^{}]|\{[^{}]*\})*\}/.exec(code)?.[0] ?? "";
  const path = new RegExp(`\\b${key}\\s*:\\s*["']([^"']+)["']`).exec(files)?.[1];
  return path && resolve(root, path);
}
