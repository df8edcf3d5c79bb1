import type { Rule } from "eslint";
import { type Node, originOf } from "./origin.ts";

/** Such as vite.config.ts, config.server.ts and env.ts, whose job is to read the environment. */
const CONFIG_FILE =
  /(^|[\\/])(([^\\/]*\.)?config(\.[^\\/]+)?|env(\.(server|client))?|\.[^\\/]+rc)\.[cm]?[jt]s$/;

/** Bundlers replace these to drop dead code, and they are not config. */
const BUILT_IN = ["NODE_ENV", "MODE", "DEV", "PROD", "SSR", "BASE_URL"];

function keyOf(key: Node, computed: boolean): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "TemplateLiteral") return key.expressions[0] ? undefined : key.quasis[0]!.value.raw;
  return key.type === "Literal" ? String(key.value) : undefined;
}

/** The expression around `node`, past what changes only its type. */
function outermost(node: Rule.Node): Rule.Node {
  const isWrapped = /^(Chain|TS(As|NonNull|Satisfies))Expression$/.test(node.parent!.type);
  return isWrapped ? outermost(node.parent!) : node;
}

function isWritten(node: Rule.Node): boolean {
  const parent = node.parent!;
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  return parent.type === "AssignmentExpression" && parent.left === node && parent.operator === "=";
}

/** What is read from an expression or a pattern: each key, if it is known, and what then stands for its value. */
function readsOf(given: Rule.Node): [key: string | undefined, value: Rule.Node][] {
  const node = outermost(given);
  const parent = node.parent!;
  if (parent.type === "MemberExpression" && parent.object === node)
    return isWritten(parent) ? [] : [[keyOf(parent.property, parent.computed), parent]];
  const pattern =
    node.type === "ObjectPattern"
      ? node
      : parent.type === "VariableDeclarator"
        ? parent.id
        : (parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern") && parent.left;
  if (!pattern || pattern.type !== "ObjectPattern") return [];
  return pattern.properties.map((property) =>
    property.type === "Property"
      ? [keyOf(property.key, property.computed), property.value as Rule.Node]
      : [undefined, property as Rule.Node],
  );
}

export const noRawEnv: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow reading environment variables outside config files" },
    schema: [
      {
        type: "object",
        properties: { allow: { type: "array", items: { type: "string" } } },
        additionalProperties: false,
      },
    ],
    messages: { raw: "{{variable}} is neither typed nor checked. Add it to your config, and read it there." },
  },
  create(context) {
    if (CONFIG_FILE.test(context.filename)) return {};
    const allowed = [...BUILT_IN, ...((context.options[0] as { allow?: string[] } | undefined)?.allow ?? [])];

    function checkEnv(env: Rule.Node, owner: string): void {
      for (const [key, node] of readsOf(env))
        if (key === undefined || !allowed.includes(key))
          context.report({
            node,
            messageId: "raw",
            data: { variable: `${owner}.env${key ? `.${key}` : "[…]"}` },
          });
    }
    function checkOwner(node: Rule.Node, owner: string): void {
      for (const [key, env] of readsOf(node)) if (key === "env") checkEnv(env, owner);
    }

    return {
      MetaProperty: (node) => void (node.meta.name === "import" && checkOwner(node, "import.meta")),
      Identifier(node) {
        if (!readsOf(node)[0]) return;
        const origin = originOf(context, node);
        if (typeof origin === "object" && /^(node:)?process$/.test(origin.from)) {
          if (origin.name === "env") checkEnv(node, "process");
          if (origin.name === "default") checkOwner(node, "process");
        }
        if (origin) return;
        if (node.name === "process") checkOwner(node, "process");
        if (node.name === "globalThis" || node.name === "global")
          for (const [key, value] of readsOf(node)) if (key === "process") checkOwner(value, "process");
      },
    };
  },
};
