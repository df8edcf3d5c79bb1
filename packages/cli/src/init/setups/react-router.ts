import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { findFile } from "@signalconf/plugin";
import { importInsertion, inserted, quoteOf } from "../edit.ts";
import { exported, type Node, nodesIn, objectOf, parseProgram, stringsOf, valueOf } from "../syntax.ts";
import type { Setup } from "./setup.ts";
import { change, importPathOf } from "./steps.ts";

function appFolder(root: string): string {
  const path = findFile(join(root, "react-router.config"), ["ts", "js", "mts", "mjs"]);
  const text = path ? readFileSync(path, "utf8") : "";
  const program = parseProgram(text);
  const config = program && objectOf(exported(program, text), program.body, text);
  return resolve(root, stringsOf(config && valueOf(config, "appDirectory"))?.[0] ?? "app");
}

const isElement = (node: Node, name: string): boolean =>
  node.type === "JSXElement" &&
  node.openingElement.name.type === "JSXIdentifier" &&
  node.openingElement.name.name === name;

/** The root module with `<ConfigScript />` in each document that it renders. */
function withScript(text: string, from: string): string | undefined {
  const program = parseProgram(text, ["jsx"]);
  if (!program) return undefined;
  const nodes = nodesIn(program);
  if (nodes.some((node) => isElement(node, "ConfigScript"))) return text;
  // First in the body, where no condition or Suspense boundary can hold it back.
  const bodies = nodes.filter((node): node is Node<"JSXElement"> => isElement(node, "body"));
  if (bodies.length === 0 || bodies.some(({ closingElement }) => !closingElement)) return undefined;
  const scripts = bodies.map(({ openingElement: { end } }): [number, string] => {
    const indent = /^\r?\n[ \t]*/.exec(text.slice(end!))?.[0] ?? "";
    return [end!, `${indent}<ConfigScript />`];
  });
  const quote = quoteOf(text);
  const head = `import { ConfigScript } from ${quote}${from}${quote}`;
  const edited = inserted(text, [importInsertion(text, program, head, scripts[0]![0]), ...scripts]);
  return parseProgram(edited, ["jsx"]) && edited;
}

/** `<ConfigScript />` in the root route. */
export const reactRouterSetup: Setup = (app, { root }) => {
  if (app.tool.name !== "React Router") return [];
  const from = `${importPathOf(app, root)}/react`;
  const stem = join(appFolder(root), "root");
  const path = findFile(stem, ["tsx", "jsx", "ts", "js"]);
  const lines = [
    `import { ConfigScript } from "${from}";`,
    "<ConfigScript /> first in the <body> of each document",
  ];
  return [
    path
      ? change(path, (text) => withScript(text, from), lines)
      : { path: `${stem}.tsx`, action: "ask", lines },
  ];
};
