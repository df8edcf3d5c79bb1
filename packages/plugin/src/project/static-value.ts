import { join, resolve } from "node:path";
import { type Node, objectOf } from "./syntax.ts";

/** Stands for a value that only running the file would tell. */
export const UNKNOWN: unique symbol = Symbol("unknown");

/** A module that is read, and not run. */
export interface ParsedFile {
  text: string;
  program: Node<"Program">;
  folder: string;
  /** Where the build runs, which need not be where this process does. */
  cwd: string;
}

export interface Fields {
  nodes: Map<string, Node>;
  /** Whether a spread or a computed key may set other keys too. */
  isOpen: boolean;
}

const textOf = (node: Node, { text }: ParsedFile): string => text.slice(node.start!, node.end!);

/** The fields of the object that `node` stands for. One that a later spread may replace is left out. */
export function fieldsOf(node: Node | undefined, file: ParsedFile): Fields {
  if (node?.type === "ConditionalExpression") return eitherOf([node.consequent, node.alternate], node, file);
  if (node?.type === "LogicalExpression" && node.operator === "&&") return eitherOf([node.right], node, file);
  const object = objectOf(node, file.program.body, file.text);
  const fields: Fields = { nodes: new Map(), isOpen: !object };
  for (const property of object?.properties ?? []) {
    const added = property.type === "SpreadElement" ? fieldsOf(property.argument, file) : fieldOf(property);
    if (added.isOpen) {
      fields.isOpen = true;
      fields.nodes.clear();
    }
    for (const [name, value] of added.nodes) fields.nodes.set(name, value);
  }
  return fields;
}

/** The keys that any of `choices` has. Their values are the whole `choice`, which is not known. */
function eitherOf(choices: Node[], choice: Node, file: ParsedFile): Fields {
  const all = choices.map((each) => fieldsOf(each, file));
  const names = all.flatMap(({ nodes }) => [...nodes.keys()]);
  return { nodes: new Map(names.map((name) => [name, choice])), isOpen: all.some(({ isOpen }) => isOpen) };
}

function fieldOf(property: Node<"ObjectProperty" | "ObjectMethod">): Fields {
  const { key, computed } = property;
  const name = key.type === "StringLiteral" ? key.value : !computed && key.type === "Identifier" && key.name;
  if (name === false) return { nodes: new Map(), isOpen: true };
  const value = property.type === "ObjectProperty" ? property.value : property;
  return { nodes: new Map([[name, value]]), isOpen: false };
}

function pathValue(call: Node<"CallExpression">, file: ParsedFile): unknown {
  const parts = call.arguments.map((each) => staticValue(each, file));
  if (!parts.every((part) => typeof part === "string")) return UNKNOWN;
  const name = textOf(call.callee, file).replace(/^path\./, "");
  if (name === "resolve") return resolve(file.cwd, ...parts);
  return name === "join" ? join(...parts) : UNKNOWN;
}

/** The value of an expression that is plain data, or a path made with `resolve` or `join`. Else `UNKNOWN`. */
export function staticValue(node: Node | null, file: ParsedFile): unknown {
  switch (node?.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]!.value.cooked : UNKNOWN;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return staticValue(node.expression, file);
    case "Identifier":
    case "MemberExpression":
      return ["__dirname", "import.meta.dirname"].includes(textOf(node, file)) ? file.folder : UNKNOWN;
    case "CallExpression":
      return pathValue(node, file);
    case "ArrayExpression": {
      const items = node.elements.map((item) => staticValue(item, file));
      return items.includes(UNKNOWN) ? UNKNOWN : items;
    }
    case "ObjectExpression": {
      const { nodes, isOpen } = fieldsOf(node, file);
      const entries = [...nodes].map(([name, value]) => [name, staticValue(value, file)] as const);
      return isOpen || entries.some(([, value]) => value === UNKNOWN) ? UNKNOWN : Object.fromEntries(entries);
    }
    default:
      return UNKNOWN;
  }
}

/** The value at a dotted path of an object, `undefined` if it is surely absent, or `UNKNOWN`. */
export function staticValueAt(node: Node | undefined, path: string, file: ParsedFile): unknown {
  const [key, ...rest] = path.split(".");
  const { nodes, isOpen } = fieldsOf(node, file);
  const inner = nodes.get(key!);
  if (!inner) return isOpen ? UNKNOWN : undefined;
  if (rest.length === 0) return staticValue(inner, file);
  if (inner.type === "ConditionalExpression" || inner.type === "LogicalExpression") return UNKNOWN;
  return inner.type === "BooleanLiteral" ? undefined : staticValueAt(inner, rest.join("."), file);
}
