import type * as Babel from "@babel/parser";
import { lazy } from "../files/lazy.ts";
import { append, descend, inline, type Printer, type Span, splice } from "./brackets.ts";

/** The fields of Babel's nodes that matter here. */
interface Node extends Partial<
  Record<"expression" | "declaration" | "key" | "id" | "init" | "left" | "right", Node>
> {
  type: string;
  start: number;
  end: number;
  name?: string;
  computed?: boolean;
  shorthand?: boolean;
  value?: unknown;
  properties?: Node[];
  elements?: (Node | null)[];
  arguments?: Node[];
  declarations?: Node[];
}

const parse = (text: string): Node[] =>
  lazy<typeof Babel>("@babel/parser").parse(text, {
    sourceType: "unambiguous",
    plugins: ["typescript"],
    createParenthesizedExpressions: true,
  }).program.body as unknown as Node[];

const unwrap = (node: Node): Node =>
  /^(TSAs|TSSatisfies|Parenthesized)Expression$/.test(node.type) ? unwrap(node.expression!) : node;

/** Sets a key of the object that a module exports, without running it. Works on ranges, so nothing is printed again. */
export function editModule(text: string, path: string[], value: unknown): string {
  const body = parse(text);
  const source = (node?: Node): string => (node ? text.slice(node.start, node.end) : "");
  const declared = body.flatMap((node) => (node.declaration ?? node).declarations ?? []);
  const shorthands = new Map<Span, string>();

  function exported(wrapped?: Node): Node | undefined {
    const node = wrapped && unwrap(wrapped);
    if (node?.type === "Identifier") {
      const index = declared.findIndex(({ id }) => id!.name === node.name);
      return index < 0 ? undefined : exported(declared.splice(index, 1)[0]!.init);
    }
    const isWrapper = node?.arguments?.length === 1 && /^(define\w*|Object\.freeze)\b/.test(source(node));
    return isWrapper ? exported(node.arguments![0]) : node;
  }

  function toSpan(outer: Node): Span {
    const node = unwrap(outer);
    const entries = (node.properties ?? node.elements)?.map((item, index) => {
      if (!item) throw new Error("an array has a hole");
      const inner = toSpan(item.type === "ObjectProperty" ? (item.value as Node) : item);
      if (item.shorthand) shorthands.set(inner, `${source(item)}: `);
      const isKnown = item.type !== "SpreadElement" && !item.computed && item.type !== "ObjectMethod";
      const key = node.elements ? `${index}` : (item.key?.name ?? String(item.key?.value));
      return { key: isKnown ? key : undefined, start: item.start, value: inner };
    });
    if (node.elements && entries!.some(({ key }) => !key)) return { start: node.start, end: node.end };
    // What is added goes after the last entry's `as const`, not inside it.
    const span = { start: node.start, end: node.end, entries, isList: !!node.elements };
    ends.set(span, outer.end);
    return span;
  }
  const ends = new Map<Span, number>();

  const root = exported(
    body.find(({ type }) => type === "ExportDefaultDeclaration")?.declaration ??
      body.find(({ expression }) => source(expression?.left) === "module.exports")?.expression!.right,
  );
  if (root?.type !== "ObjectExpression")
    throw new Error("the default export is not written out as an object");

  const single = /^[^"]*'/.test(source(root));
  const print: Printer = {
    key: (key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : print.value(key)),
    value(item) {
      const json = JSON.stringify(item);
      return single && typeof item === "string" && !/['"]/.test(item) ? `'${json.slice(1, -1)}'` : json;
    },
  };
  const [span, , rest] = descend(toSpan(root), path);
  const last = span.entries?.at(-1)?.value;
  if (last) last.end = ends.get(last) ?? last.end;
  const edited = rest.length
    ? append(text, span, rest, value, print)
    : splice(text, span.start, span.end, (shorthands.get(span) ?? "") + inline(value, print));
  parse(edited);
  return edited;
}
