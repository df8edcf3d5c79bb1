// The changes to a Next app's own files. Text is only inserted, so the lines around it stay as they are.
import { parse } from "@babel/parser";
import { registerLine } from "@signalconf/plugin";
import { lineEndOf } from "../edit.ts";
import type { Node } from "../syntax.ts";

const SCRIPT = "<ConfigScript />";

const importLine = (importPath: string): string => `import { ConfigScript } from "${importPath}/react";`;
const registerCall = (importPath: string): string =>
  `await (await import("${importPath}/next/instrumentation")).register();`;

export const scriptLines = (importPath: string): string[] => [
  importLine(importPath),
  `${SCRIPT}   (once, in what it renders for every page)`,
];

export const registerLines = (importPath: string): string[] => [
  `${registerCall(importPath)}   (inside register, which must be async)`,
];

export const newPagesApp = (importPath: string, isTyped: boolean): string[] => [
  ...(isTyped ? [`import type { AppProps } from "next/app";`] : []),
  importLine(importPath),
  "",
  `export default function App({ Component, pageProps }${isTyped ? ": AppProps" : ""}) {`,
  "  return (",
  "    <>",
  `      ${SCRIPT}`,
  "      <Component {...pageProps} />",
  "    </>",
  "  );",
  "}",
];

function parseModule(text: string): Node<"Program"> | undefined {
  try {
    return parse(text, { sourceType: "module", plugins: ["typescript", "jsx"] }).program;
  } catch {
    return undefined;
  }
}

function elementsIn(node: unknown): Node<"JSXElement">[] {
  if (typeof node !== "object" || !node) return [];
  const inner = Object.values(node).flatMap(elementsIn);
  return (node as Node).type === "JSXElement" ? [node as Node<"JSXElement">, ...inner] : inner;
}

const nameOf = ({ openingElement: { name } }: Node<"JSXElement">): string =>
  name.type === "JSXIdentifier" ? name.name : "";

/** `text` with `added` at `offset`: on a line of its own, indented like the next, if a line ends there. */
function insert(text: string, offset: number, added: string): string {
  const indent = /^[ \t]*\r?\n\s*?([ \t]*)\S/.exec(text.slice(offset))?.[1];
  return (
    text.slice(0, offset) +
    (indent === undefined ? added : lineEndOf(text) + indent + added) +
    text.slice(offset)
  );
}

/** `line` with the quotes and semicolons of the file. */
function styled(line: string, text: string, { body }: Node<"Program">): string {
  const model = body.find((statement) => statement.type === "ImportDeclaration");
  if (!model) return line;
  const quoted = line.replaceAll('"', text[model.source.start!]!);
  return text[model.end! - 1] === ";" ? quoted : quoted.slice(0, -1);
}

function withImport(text: string, program: Node<"Program">, line: string): string {
  const previous =
    program.body.findLast(({ type }) => type === "ImportDeclaration") ?? program.directives.at(-1);
  const eol = lineEndOf(text);
  const added = styled(line, text, program);
  if (!previous) return text.replace(/^\uFEFF?(?:\/\/ *@ts-.*\r?\n)*/, (top) => top + added + eol + eol);
  const end = previous.end! + (/^[ \t]*\/\/.*/.exec(text.slice(previous.end!))?.[0].length ?? 0);
  return text.slice(0, end) + eol + added + text.slice(end);
}

export type Place = (text: string, elements: Node<"JSXElement">[]) => string | undefined;

/** The one element called `name`, if there is exactly one. */
function only(name: string, elements: Node<"JSXElement">[]): Node<"JSXElement"> | undefined {
  const found = elements.filter((element) => nameOf(element) === name);
  return found.length === 1 ? found[0] : undefined;
}

export const inLayout: Place = (text, elements) => {
  const [html, head, body] = ["html", "head", "body"].map((name) => only(name, elements));
  if (!html) return undefined;
  if (head?.closingElement) return insert(text, head.openingElement.end!, SCRIPT);
  // A component among the children may render the head.
  const isPlain = html.children.every((child) => child.type !== "JSXElement" || child === body);
  if (isPlain && body) return insert(text, html.openingElement.end!, `<head>${SCRIPT}</head>`);
  return body?.closingElement ? insert(text, body.openingElement.end!, SCRIPT) : undefined;
};

/** Outside every provider around the page, since one may render nothing on a server. */
export const inPagesApp: Place = (text, elements) => {
  const page = only("Component", elements);
  const outer = page && elements.find(({ start, end }) => start! <= page.start! && end! >= page.end!);
  if (!outer) return undefined;
  const [start, end] = [outer.start!, outer.end!];
  return `${text.slice(0, start)}<>${SCRIPT}${text.slice(start, end)}</>${text.slice(end)}`;
};

/** A root layout or `_app` with `<ConfigScript />` in it, or nothing if that is not safe. */
export function withScript(text: string, importPath: string, place: Place): string | undefined {
  const elements = elementsIn(parseModule(text));
  if (elements.some((element) => nameOf(element) === "ConfigScript")) return text;
  const placed = place(text, elements);
  const program = placed && parseModule(placed);
  const edited = program ? withImport(placed, program, importLine(importPath)) : undefined;
  // This also catches a name that is taken.
  return edited && parseModule(edited) && edited;
}

/** An instrumentation file that also starts signalconf, or nothing if that is not safe. */
export function withRegister(text: string, importPath: string): string | undefined {
  const program = parseModule(text);
  if (!program) return undefined;
  const own = program.body
    .flatMap((statement) => (statement.type === "ExportNamedDeclaration" && statement.declaration) || [])
    .find((declared) => declared.type === "FunctionDeclaration" && declared.id?.name === "register");
  if (own?.type === "FunctionDeclaration") {
    if (own.returnType && !own.async) return undefined;
    const called = insert(text, own.body.start! + 1, registerCall(importPath));
    return own.async ? called : `${called.slice(0, own.start!)}async ${called.slice(own.start!)}`;
  }
  if (/\bregister\b|\bexport\s*\*|\bexports\b/.test(text)) return undefined;
  const eol = lineEndOf(text);
  return (
    text + (text.endsWith("\n") || !text ? "" : eol) + styled(registerLine(importPath), text, program) + eol
  );
}
