import { join } from "node:path";
import { isFile } from "@signalconf/node";
import { dependenciesOf, findFile, svelteKitPath } from "@signalconf/plugin";
import { importInsertion, inserted, type Insertion, lineEndOf } from "../edit.ts";
import { type Node, nodesIn, parseProgram } from "../syntax.ts";
import type { Setup, Step } from "./setup.ts";
import { change, importPathOf } from "./steps.ts";

/** One function that a hooks file must export. */
interface Hook {
  name: "handle" | "init";
  /** The module of ours that it uses, by which a later run knows it. */
  from: string;
  imports: string[];
  /** The statement that declares it, after `declaration` such as `export const handle`. */
  code: (declaration: string) => string[];
}

const SEQUENCE = "import { sequence } from '@sveltejs/kit/hooks'";

/** Declares a function of one of SvelteKit's types, in TypeScript or in JSDoc. */
function typed(type: string, kit: string, isTyped: boolean, declaration: string, value: string[]): string[] {
  const name = `import('${kit}').${type}`;
  const [first, ...rest] = value;
  return isTyped
    ? [`${declaration}: ${name} = ${first}`, ...rest]
    : [`/** @type {${name}} */`, `${declaration} = ${first}`, ...rest];
}

function serverHook(importPath: string, kit: string, isTyped: boolean): Hook {
  const from = `${importPath}/html`;
  return {
    name: "handle",
    from,
    imports: [`import { configScripts } from '${from}'`],
    code: (declaration) => [
      "// Gives the browser the config that the server rendered with.",
      ...typed("Handle", kit, isTyped, declaration, [
        "({ event, resolve }) =>",
        "\tresolve(event, {",
        "\t\ttransformPageChunk: ({ html }) => html.replace('</head>', (end) => configScripts() + end)",
        "\t});",
      ]),
    ],
  };
}

function clientHook(importPath: string): Hook {
  const from = `${importPath}/store`;
  return {
    name: "init",
    from,
    imports: [`import configStore from '${from}'`],
    code: (declaration) => [
      "// A page that the build rendered has to fetch its config first.",
      `${declaration} = async () => {`,
      "\tawait configStore.ready;",
      "};",
    ],
  };
}

const wholeFile = ({ name, imports, code }: Hook): string[] => [
  ...imports.map((line) => `${line};`),
  "",
  ...code(`export const ${name}`),
];

/** The value of `export const handle = …`, and that statement. */
function exportedHandle({ body }: Node<"Program">): [statement: Node, value: Node] | undefined {
  for (const statement of body) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    if (statement.declaration?.type !== "VariableDeclaration") continue;
    const [{ id, init }] = statement.declaration.declarations as [Node<"VariableDeclarator">];
    if (id.type === "Identifier" && id.name === "handle" && init && !init.extra?.parenthesized)
      return [statement, init];
  }
}

/** A hooks file with `hook` in it. A `handle` that it has already runs after ours. */
function withHook(text: string, hook: Hook): string | undefined {
  const program = parseProgram(text);
  if (!program) return undefined;
  const nodes = nodesIn(program);
  const mentions = (name: string): boolean =>
    nodes.some((node) => node.type === "Identifier" && node.name === name);
  const imports = nodes.some((node) => node.type === "ImportDeclaration" && node.source.value === hook.from);
  if (imports && (hook.name === "handle" || mentions("ready"))) return text;
  const mayExportHook = (node: Node): boolean =>
    node.type === "ExportAllDeclaration" ||
    (node.type === "ExportSpecifier" &&
      node.exported.type === "Identifier" &&
      node.exported.name === hook.name);
  if (nodes.some(mayExportHook)) return undefined;

  const eol = lineEndOf(text);
  const addImports = (lines: string[], before: number): Insertion[] =>
    lines.map((line) => importInsertion(text, program, line, before));
  const existing = hook.name === "handle" ? exportedHandle(program) : undefined;
  let insertions: Insertion[];
  if (existing) {
    const [statement, value] = existing;
    const start = (statement.leadingComments?.[0] ?? statement).start!;
    const lineStart = text.slice(text.lastIndexOf("\n", start) + 1, start).trim() ? statement.start! : start;
    insertions = [
      ...addImports([...(mentions("sequence") ? [] : [SEQUENCE]), ...hook.imports], lineStart),
      [lineStart, [...hook.code("const handleConfig"), "", ""].join(eol)],
      [value.start!, "sequence(handleConfig, "],
      [value.end!, ")"],
    ];
  } else
    insertions = [
      ...addImports(hook.imports, text.length),
      [text.length, ["", ...hook.code(`export const ${hook.name}`), ""].join(eol)],
    ];
  const edited = inserted(text, insertions);
  // This also catches a hook that is declared in another way.
  return parseProgram(edited) && edited;
}

const BY_HAND = {
  handle: "// The file has a handle already. Join the two with sequence() from '@sveltejs/kit/hooks'.",
  init: "// The file has an init already. Put the await at its start.",
};

/** A server hook that writes the config into each page, and a client hook that waits for it. */
export const svelteKitSetup: Setup = (app, { root }) => {
  if (app.tool.name !== "SvelteKit") return [];
  const importPath = importPathOf(app, root);
  const src = svelteKitPath(root, "src") ?? join(root, "src");
  const isOld = /^\D*[12]\b/.test(dependenciesOf(root)?.["@sveltejs/kit"] ?? "");
  const kit = isOld ? "@sveltejs/kit" : "@sveltejs/kit/hooks";

  function step(side: "server" | "client", hookFor: (isTyped: boolean) => Hook): Step {
    const stem = svelteKitPath(root, side)?.replace(/\.[jt]s$/, "") ?? join(src, `hooks.${side}`);
    const found = [stem, join(stem, "index")].map((each) => findFile(each, ["ts", "js"])).find(Boolean);
    const path = found ?? `${stem}.${isFile(join(root, "tsconfig.json")) ? "ts" : "js"}`;
    const hook = hookFor(path.endsWith(".ts"));
    if (!found) return { path, action: "create", text: `${wholeFile(hook).join("\n")}\n` };
    return change(path, (text) => withHook(text, hook), [...wholeFile(hook), BY_HAND[hook.name]]);
  }
  return [
    step("server", (isTyped) => serverHook(importPath, kit, isTyped)),
    step("client", () => clientHook(importPath)),
  ];
};
