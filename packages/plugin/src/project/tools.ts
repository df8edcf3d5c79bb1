import { join } from "node:path";
import type { Tree } from "@signalconf/core";
import { candidates, isFile, MODULE_EXTENSIONS, parseFile, parseJsonFile } from "@signalconf/node";

/** A bundler, or a framework that runs one. */
export interface Tool {
  name: string;
  /** Our entry for it, after `signalconf/`. */
  entry: string;
  /** The base name of its config file. */
  config: string;
  dependency: string;
  /** The keys that lead to the list which takes the plugin. Next has none: its config is wrapped. */
  list: string[];
  /** The prefixes of the variables that it exposes to client code. */
  prefixes: string[];
  /** Whether it is a plugin in another tool's config file, which then does not tell of it. */
  isPlugin?: boolean;
}

const tool = (name: string, entry: string, more: Partial<Tool> = {}): Tool => ({
  name,
  entry,
  config: `${entry}.config`,
  dependency: entry,
  list: ["plugins"],
  prefixes: [],
  ...more,
});

const onVite = (name: string, dependency: string): Tool =>
  tool(name, "vite", { dependency, prefixes: ["VITE_"], isPlugin: true });

/** A framework comes before the bundler that it runs on. */
export const TOOLS: Tool[] = [
  tool("Nuxt", "nuxt", { list: ["modules"], prefixes: ["VITE_"] }),
  tool("Astro", "astro", { list: ["integrations"], prefixes: ["PUBLIC_"] }),
  tool("Next", "next", { list: [], prefixes: ["NEXT_PUBLIC_"] }),
  tool("Vue CLI", "webpack", {
    config: "vue.config",
    dependency: "@vue/cli-service",
    list: ["configureWebpack", "plugins"],
    prefixes: ["VUE_APP_"],
  }),
  tool("Farm", "farm", { dependency: "@farmfe/core", prefixes: ["FARM_", "VITE_"] }),
  tool("Rsbuild", "rsbuild", { dependency: "@rsbuild/core", prefixes: ["PUBLIC_"] }),
  onVite("SvelteKit", "@sveltejs/kit"),
  onVite("React Router", "@react-router/dev"),
  tool("Vite", "vite", { prefixes: ["VITE_"] }),
  tool("Rspack", "rspack", { dependency: "@rspack/core" }),
  tool("webpack", "webpack"),
  tool("Rolldown", "rolldown"),
  tool("Rollup", "rollup"),
  tool("esbuild", "esbuild"),
];

export const configFileOf = ({ config }: Tool, root: string): string | undefined =>
  candidates(root, config, MODULE_EXTENSIONS).find(isFile);

/** The version of each package that a project lists, or nothing if it has no package.json. */
export function dependenciesOf(root: string): Record<string, string> | undefined {
  const path = join(root, "package.json");
  if (!isFile(path)) return undefined;
  const { dependencies, devDependencies } = Object(
    parseFile(path, "package.json", parseJsonFile).values,
  ) as Tree;
  return { ...(dependencies as object), ...(devDependencies as object) };
}

/** The tool that builds a project, as far as its files tell. */
export function detectTool(root: string, dependencies: object = {}): Tool | undefined {
  const isListed = ({ dependency }: Tool): boolean => dependency in dependencies;
  const possible = TOOLS.filter((each) => !each.isPlugin || isListed(each));
  // Next and Vue CLI need no config file, and may stand beside a vite.config that is only for tests.
  return (
    possible.find((each) => configFileOf(each, root) ?? (each.list[0] !== "plugins" && isListed(each))) ??
    TOOLS.find(isListed)
  );
}
