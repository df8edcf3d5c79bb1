import { dirname, join, relative } from "node:path";
import { isFile } from "@signalconf/node";
import { readJson, typesFolder } from "./detect.ts";

/** The path of the example for a project with no bundler. It has top-level await, so it must be an ES module. */
export function examplePath(root: string): string {
  const { type } = readJson(root, "package.json") ?? {};
  const ownEnding = isFile(join(root, "tsconfig.json")) ? "ts" : "js";
  return join(root, typesFolder(root), `load-config.${type === "module" ? ownEnding : "mjs"}`);
}

/** A program that loads the config. It prints `key`, or else only the names of the keys, since some may be secret. */
export function exampleCode(path: string, importPath: string, types?: string, key?: string): string {
  const type = types && `import(${JSON.stringify(`${importPath}/server`)}).ServerConfig`;
  const isTyped = path.endsWith(".ts");
  // An editor finds the types of a JavaScript file that has no project only by this line.
  const reference =
    types && `/// <reference path="${relative(dirname(path), types).replaceAll("\\", "/")}" />`;
  const lines = [
    !isTyped && reference,
    `import { loadConfig } from "signalconf/node";`,
    "",
    `// Reads config.json, .env and CONFIG_ variables. Run "npx signalconf types" when the keys change.`,
    !isTyped && type && `/** @type {import("signalconf").ConfigStore<${type}>} */`,
    `export const store = await loadConfig${isTyped && type ? `<${type}>` : ""}();`,
    "",
    key ? `console.log(store.get(${JSON.stringify(key)}));` : "console.log(Object.keys(store.proxy));",
  ];
  return `${lines.filter((line) => typeof line === "string").join("\n")}\n`;
}
