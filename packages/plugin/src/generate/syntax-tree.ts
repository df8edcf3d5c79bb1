/** A node of Babel's syntax tree, with the fields that we read. */
export interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  kind?: string;
  computed?: boolean;
  optional?: boolean;
  declare?: boolean;
  importKind?: string;
  exportKind?: string;
  id?: Node;
  init?: Node;
  local?: Node;
  imported?: Node;
  exported?: Node;
  source?: Node;
  expression?: Node;
  declaration?: Node;
  typeAnnotation?: Node;
  params?: Node[];
  specifiers?: Node[];
  declarations?: Node[];
  attributes?: Node[];
}

const childrenOf = (node: Node): [field: string, child: Node][] =>
  Object.entries(node).flatMap(([field, value]) =>
    ([value].flat() as (Node | null)[])
      .filter((child) => typeof child?.type === "string")
      .map((child): [string, Node] => [field, child!]),
  );

const TYPE_FIELDS = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters)$/;
const WRAPPERS = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/;

export const isType = (node: Node): boolean =>
  /^TS(Interface|TypeAlias)Declaration$|^TSDeclareFunction$/.test(node.type) ||
  !!node.declare ||
  node.importKind === "type" ||
  node.exportKind === "type";

/** The names that the code of a node uses or binds, less those of types, properties and parameters. */
export function namesIn(node: Node): string[] {
  if (node.type === "Identifier") return [node.name!];
  const inner = childrenOf(node).filter(
    ([field, child]) =>
      !TYPE_FIELDS.test(field) &&
      !isType(child) &&
      (node.computed || (field !== "key" && field !== "property")),
  );
  const parameters = (node.params ?? []).map(({ name }) => name);
  return inner.flatMap(([, child]) => namesIn(child)).filter((name) => !parameters.includes(name));
}

/** The text of a node without its types. `refuse` is told of TypeScript that does more than annotate. */
export function withoutTypes(text: string, node: Node, refuse: (node: Node) => never): string {
  if (isType(node)) return "";
  if (node.type === "Identifier") return node.name!;
  if (WRAPPERS.test(node.type)) {
    const inner = withoutTypes(text, node.expression!, refuse);
    return `(${inner})`;
  }
  if (node.type.startsWith("TS")) refuse(node);
  let [code, at] = ["", node.start];
  // A shorthand property's key lies within its value.
  for (const [field, child] of childrenOf(node).sort(([, a], [, b]) => a.start - b.start || b.end - a.end)) {
    if (child.start < at) continue;
    code += text.slice(at, child.start) + (TYPE_FIELDS.test(field) ? "" : withoutTypes(text, child, refuse));
    at = child.end;
  }
  return code + text.slice(at, node.end);
}
