import type { Rule, Scope, SourceCode } from "eslint";

export type Node = Parameters<SourceCode["getScope"]>[0];

/** Where a name comes from: nothing for a global or an auto-import, else its import or `"local"`. */
export function originOf(
  { sourceCode }: Rule.RuleContext,
  node: Node & { name: string },
): { from: string; name: string } | "local" | undefined {
  for (let scope: Scope.Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const definition = scope.set.get(node.name)?.defs[0];
    if (!definition) continue;
    if (definition.type !== "ImportBinding" || !definition.parent.source) return "local";
    const imported = definition.node.type === "ImportSpecifier" && definition.node.imported;
    const name = !imported ? "default" : imported.type === "Identifier" ? imported.name : imported.value;
    return { from: String(definition.parent.source.value), name: String(name) };
  }
  return undefined;
}
