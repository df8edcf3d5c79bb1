import type { Node } from "@signalconf/plugin";

export { exported, type Node, nodesIn, objectOf, parseProgram } from "@signalconf/plugin";

/** The value of a key: nothing if it is absent, and `false` if a spread or computed key may set it. */
export function valueOf({ properties }: Node<"ObjectExpression">, name: string): Node | false | undefined {
  for (const property of [...properties].reverse()) {
    if (property.type === "SpreadElement" || property.computed) return false;
    const { key } = property;
    if ((key.type === "Identifier" ? key.name : key.type === "StringLiteral" && key.value) === name)
      return property.type === "ObjectProperty" && property.value;
  }
}

/** The strings of a value that is written as one string or a list of them. */
export function stringsOf(node: Node | false | undefined): string[] | undefined {
  const items = node && node.type === "ArrayExpression" ? node.elements : [node];
  const strings = items.flatMap((item) => (item && item.type === "StringLiteral" ? item.value : []));
  return strings.length === items.length ? strings : undefined;
}
