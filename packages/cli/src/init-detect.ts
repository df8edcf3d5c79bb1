import { join } from "node:path";
import { sourceError } from "@signalconf/core";
import { candidates, displayName, isFile, MODULE_EXTENSIONS, readText } from "@signalconf/node";
import { parse } from "jsonc-parser";

export interface Tool {
  name: string;
  /** Our entry for it, after `signalconf/`. */
  entry: string;
  /** The base name of its config file. */
  config: string;
  dependency: string;
  /** The keys that lead to the list which takes the plugin. Next has none: its config is wrapped. */
  list: string[];
}

const tool = (name: string, entry: string, more: Partial<Tool> = {}): Tool => ({
  name,
  entry,
  config: `${entry}.config`,
  dependency: entry,
  list: ["plugins"],
  ...more,
});

/** A framework comes before the bundler that it runs on. */
const TOOLS = [
  tool("Nuxt", "nuxt", { list: ["modules"] }),
  tool("Astro", "astro", { list: ["integrations"] }),
  tool("Next", "next", { list: [] }),
  tool("Vue CLI", "webpack", {
    config: "vue.config",
    dependency: "@vue/cli-service",
    list: ["configureWebpack", "plugins"],
  }),
  tool("Farm", "farm", { dependency: "@farmfe/core" }),
  tool("Vite", "vite"),
  tool("Rspack", "rspack", { dependency: "@rspack/core" }),
  tool("webpack", "webpack"),
  tool("Rolldown", "rolldown"),
  tool("Rollup", "rollup"),
  tool("esbuild", "esbuild"),
];

export interface App {
  tool: Tool;
  configFile?: string;
  framework?: "react" | "vue";
  hasPackage: boolean;
}

function readJson(folder: string, name: string): Record<string, unknown> | undefined {
  const text = readText(join(folder, name), name);
  return text === undefined ? undefined : ((parse(text) ?? {}) as Record<string, unknown>);
}

export function detectApp(cwd: string): App {
  const manifest = readJson(cwd, "package.json");
  if (!manifest)
    throw sourceError("usage", "package.json", "there is none here: run init in the app's folder");
  const dependencies = { ...(manifest.dependencies as object), ...(manifest.devDependencies as object) };
  const has = (name: string): boolean => Object.hasOwn(dependencies, name);
  const fileOf = ({ config }: Tool): string | undefined =>
    candidates(cwd, config, MODULE_EXTENSIONS).find(isFile);
  // Next and Vue CLI need no config file, and may stand beside a vite.config that is only for tests.
  const tool =
    TOOLS.find((each) => fileOf(each) ?? (each.list[0] !== "plugins" && has(each.dependency))) ??
    TOOLS.find((each) => has(each.dependency));
  if (!tool) {
    const names = TOOLS.map(({ name }) => name).join(", ");
    throw sourceError("usage", "package.json", `no bundler was found: install one of ${names}`);
  }
  const path = fileOf(tool);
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
