import { join } from "node:path";
import { sourceError } from "@signalconf/core";
import { displayName, readText } from "@signalconf/node";
import { configFileOf, dependenciesOf, detectTool, type Tool } from "@signalconf/plugin";
import { parse } from "jsonc-parser";

export interface App {
  tool: Tool;
  configFile?: string;
  framework?: "react" | "vue";
  hasPackage: boolean;
}

/** Stands for the tool of a project that has no bundler, and calls `loadConfig`. */
export const NODE: Tool = { name: "Node", entry: "node", config: "", dependency: "", list: [], prefixes: [] };

export function readJson(folder: string, name: string): Record<string, unknown> | undefined {
  const text = readText(join(folder, name), name);
  return text === undefined ? undefined : ((parse(text) ?? {}) as Record<string, unknown>);
}

export function detectApp(cwd: string): App {
  const dependencies = dependenciesOf(cwd);
  if (!dependencies)
    throw sourceError("usage", "package.json", "there is none here: run init in the app's folder");

  const has = (name: string): boolean => Object.hasOwn(dependencies, name);
  const tool = detectTool(cwd, dependencies);
  if (!tool) return { tool: NODE, hasPackage: has("signalconf") };
  const path = configFileOf(tool, cwd);
  const own = ({ Nuxt: "vue", "Vue CLI": "vue", Next: "react" } as const)[tool.name as "Nuxt"];
  return {
    tool,
    configFile: path && displayName(cwd, path),
    framework: own ?? (["react", "vue"] as const).find(has),
    hasPackage: has("signalconf"),
  };
}

/** The folder whose .d.ts files the app's tsconfig includes: `""` for the app's own. */
export function typesFolder(root: string): string {
  const { include } = readJson(root, "tsconfig.app.json") ?? readJson(root, "tsconfig.json") ?? {};
  const patterns = ([include ?? []].flat() as string[]).map((pattern) =>
    String(pattern).replace(/^\.\//, ""),
  );
  const folders = patterns.flatMap((pattern) => {
    const [, folder] =
      /^((?:[^*./][^*./]*(?:\/|$))*)(?:\*\*\/)?(?:\*(?:\.d)?(?:\.ts)?|\.)?$/.exec(pattern) ?? [];
    return folder?.replace(/\/?$/, folder && "/") ?? [];
  });
  return ["", "src/"].find((folder) => folders.includes(folder)) ?? folders[0] ?? "";
}
