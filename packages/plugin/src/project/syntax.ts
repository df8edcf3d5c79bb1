import type * as Babel from "@babel/parser";
import type { Node as AnyNode } from "@babel/types";
import { lazy } from "@signalconf/node";

export type Node<Type extends AnyNode["type"] = AnyNode["type"]> = Extract<AnyNode, { type: Type }>;

export function parseProgram(text: string, more: "jsx"[] = []): Node<"Program"> | undefined {
  const { parse } = lazy<typeof Babel>("@babel/parser");
  try {
    return parse(text, {
      sourceType: "module",
      plugins: ["typescript", ...more],
      allowReturnOutsideFunction: true,
    }).program;
  } catch {
    return undefined;
  }
}

/** A node and all those inside it, in the order of the text. */
export function nodesIn(node: Node): Node[] {
  const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === "string";
  return [node, ...Object.values(node).flat().filter(isNode).flatMap(nodesIn)];
}

/** What follows `export default` or `module.exports =`. */
export function exported({ body }: Node<"Program">, text: string): Node | undefined {
  const found = body.flatMap((statement): Node | [] => {
    if (statement.type === "ExportDefaultDeclaration") return statement.declaration;
    if (statement.type !== "ExpressionStatement") return [];
    const { expression } = statement;
    return expression.type === "AssignmentExpression" &&
      text.slice(expression.left.start!, expression.left.end!) === "module.exports"
      ? expression.right
      : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** The one object literal that a config expression stands for, if that is certain. */
export function objectOf(
  node: Node | null | undefined,
  scope: Node[],
  text: string,
): Node<"ObjectExpression"> | undefined {
  switch (node?.type) {
    case "ObjectExpression":
      return node;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "ParenthesizedExpression":
      return objectOf(node.expression, scope, text);
    case "CallExpression":
      return node.callee.type === "Identifier" && /^define\w*Config$/.test(node.callee.name)
        ? objectOf(node.arguments[0], scope, text)
        : undefined;
    case "Identifier": {
      // A third mention may change the object after it is made.
      if (text.split(/[^\w$./'"-]+|\.(?=[\w$])/).filter((word) => word === node.name).length > 2)
        return undefined;
      const declared = scope
        .flatMap((each) =>
          each.type === "VariableDeclaration" && each.kind === "const" ? each.declarations : [],
        )
        .find(({ id }) => id.type === "Identifier" && id.name === node.name);
      return declared?.init?.type === "Identifier" ? undefined : objectOf(declared?.init, scope, text);
    }
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration": {
      const { body } = node;
      if (body.type !== "BlockStatement") return objectOf(body, scope, text);
      const last = body.body.at(-1);
      const returnsEarly = body.body.some(
        (each) =>
          !/Declaration$|^(Expression|Return)Statement$/.test(each.type) &&
          /\breturn\b/.test(text.slice(each.start!, each.end!)),
      );
      return last?.type === "ReturnStatement" && !returnsEarly
        ? objectOf(last.argument, body.body, text)
        : undefined;
    }
  }
}
