import { isBuiltin } from "node:module";
import { type Fields, fieldsOf, type ParsedFile } from "./static-value.ts";
import { exported, type Node, nodesIn } from "./syntax.ts";
import type { Tool } from "./tools.ts";

const NO_FIELDS: Fields = { nodes: new Map(), isOpen: false };

const isText = (node: Node | null | undefined, text: string): boolean =>
  node?.type === "StringLiteral" && node.value === text;

function requiredBy(node: Node | null | undefined): string | undefined {
  if (node?.type === "MemberExpression") return requiredBy(node.object);
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
  const [first] = node.arguments;
  return node.callee.name === "require" && first?.type === "StringLiteral" ? first.value : undefined;
}

/** The names that `node` gives to the exports of `entry`. */
function namesOf(node: Node, entry: string): string[] {
  if (node.type === "ImportDeclaration" && isText(node.source, entry))
    return node.specifiers.map(({ local }) => local.name);
  if (node.type !== "VariableDeclarator" || requiredBy(node.init) !== entry) return [];
  return nodesIn(node.id).flatMap((each) => (each.type === "Identifier" ? each.name : []));
}

function callsOf(file: ParsedFile, entry: string): Node<"CallExpression" | "NewExpression">[] {
  const nodes = nodesIn(file.program);
  const names = nodes.flatMap((node) => namesOf(node, entry));
  function isPlugin(callee: Node): boolean {
    if (callee.type === "MemberExpression") return isPlugin(callee.object);
    return callee.type === "Identifier" ? names.includes(callee.name) : requiredBy(callee) === entry;
  }
  return nodes
    .filter((node) => node.type === "CallExpression" || node.type === "NewExpression")
    .filter(({ callee }) => isPlugin(callee));
}

/** Nuxt takes options under the key `signalconf`, and above those beside the module's name. */
function nuxtUses(file: ParsedFile, entry: string): Fields[] {
  const nodes = nodesIn(file.program);
  const config = fieldsOf(exported(file.program, file.text), file);
  const keyed = config.nodes.get("signalconf");
  if (!keyed && !nodes.some((node) => isText(node, entry))) return [];
  const pair = nodes
    .filter((node) => node.type === "ArrayExpression")
    .find(({ elements: [name, options] }) => isText(name, entry) && options?.type !== "StringLiteral");
  const beside = pair?.elements[1];
  const inline = beside && beside.type !== "ArrayExpression" ? fieldsOf(beside, file) : NO_FIELDS;
  const below = keyed ? fieldsOf(keyed, file) : { ...NO_FIELDS, isOpen: config.isOpen };
  return [{ nodes: new Map([...below.nodes, ...inline.nodes]), isOpen: below.isOpen || inline.isOpen }];
}

/** The options of each use of the plugin in a file. */
export function pluginUses(file: ParsedFile, tool: Tool): Fields[] {
  const entry = `signalconf/${tool.entry}`;
  if (tool.entry === "nuxt") return nuxtUses(file, entry);
  // `withConfig` takes Next's config first.
  const position = tool.entry === "next" ? 1 : 0;
  return callsOf(file, entry).map(({ arguments: given }) =>
    given[position] ? fieldsOf(given[position], file) : NO_FIELDS,
  );
}

/** Whether a file imports a module that may add the plugin: any but Node's, the tool's and Vitest's own. */
export function mayImportPlugin({ program }: ParsedFile, { dependency }: Tool): boolean {
  const isOwn = (name: string): boolean =>
    isBuiltin(name) || [dependency, "vitest"].some((own) => `${name}/`.startsWith(`${own}/`));
  return nodesIn(program).some((node) => {
    const name =
      "source" in node && node.source?.type === "StringLiteral" ? node.source.value : requiredBy(node);
    return name !== undefined && !isOwn(name);
  });
}
