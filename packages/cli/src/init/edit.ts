import type { Tool } from "@signalconf/plugin";
import { exported, type Node, objectOf, parseProgram, valueOf } from "./syntax.ts";

export type Insertion = [offset: number, text: string];

/** `text` with `insertions`, which are in the order of their offsets. */
export const inserted = (text: string, insertions: Insertion[]): string =>
  insertions.reduceRight((all, [at, added]) => all.slice(0, at) + added + all.slice(at), text);

export const lineEndOf = (text: string): string => (text.includes("\r\n") ? "\r\n" : "\n");

export const quoteOf = (text: string): string =>
  /["']/.exec(text.replace(/^\s*(\/\/|\/?\*).*/gm, ""))?.[0] ?? '"';

/** Puts the import `head` after the last one that ends by the offset `before`, or else at the top. */
export function importInsertion(
  text: string,
  { body }: Node<"Program">,
  head: string,
  before: number,
): Insertion {
  const eol = lineEndOf(text);
  const line = head + (body.some(({ end }) => text[end! - 1] === ";") ? ";" : "");
  const isImport = ({ type, start, end }: Node): boolean =>
    type === "ImportDeclaration" || /^const [^=]+= require\(.*\);?$/.test(text.slice(start!, end!));
  const previous = body.filter((each) => isImport(each) && each.end! <= before).at(-1);
  const comment = previous && /^[ \t]*\/\/.*/.exec(text.slice(previous.end!))?.[0];
  const top = /^\uFEFF?(?:(?:#!|\/\/ *@ts-|\/\/\/|["']use strict).*\r?\n)*/.exec(text)![0].length;
  return previous ? [previous.end! + (comment?.length ?? 0), eol + line] : [top, line + eol + eol];
}

function codeFor({ entry }: Tool, isCommonJs: boolean, quote = '"'): { head?: string; item: string } {
  const from = `${quote}signalconf/${entry}${quote}`;
  if (entry === "nuxt") return { item: from };
  const name = entry === "next" ? "{ withConfig }" : "signalconf";
  return {
    head: isCommonJs ? `const ${name} = require(${from})` : `import ${name} from ${from}`,
    item: "signalconf()",
  };
}

const nested = ([key, ...rest]: string[], item: string): string =>
  `${key}: ${rest.length > 0 ? `{ ${nested(rest, item)} }` : `[${item}]`}`;

/** What a user adds by hand. */
export function linesToAdd(tool: Tool, text: string): string[] {
  const isCommonJs = /\bmodule\.exports\b/.test(text);
  const { head, item } = codeFor(tool, isCommonJs);
  const use =
    tool.list.length > 0
      ? `${nested(tool.list, item)},`
      : `${isCommonJs ? "module.exports =" : "export default"} withConfig(nextConfig);`;
  return head ? [`${head};`, use] : [use];
}

/** A config file for a tool that also runs without one. */
export function newConfig(tool: Tool): string | undefined {
  if (!["Vite", "Rsbuild", "Next", "Astro", "Vue CLI"].includes(tool.name)) return undefined;
  const { head, item } = codeFor(tool, false);
  return `${head};\n\nexport default ${tool.list.length > 0 ? `{ ${nested(tool.list, item)} }` : "withConfig({})"};\n`;
}

/** Adds a last item to an array or object, laid out like the one before it. */
function append(
  text: string,
  list: Node<"ArrayExpression" | "ObjectExpression">,
  item: string,
  eol: string,
): Insertion[] {
  const isArray = list.type === "ArrayExpression";
  const last = (isArray ? list.elements : list.properties).at(-1);
  if (!last) return [[list.start! + 1, isArray ? item : ` ${item} `]];
  const before = text.slice(text.lastIndexOf("\n", last.start!) + 1, last.start!);
  const tail = /^(,?)[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(text.slice(last.end!));
  // Before the closing bracket, since an item's own end lies inside any parentheses around it.
  if (last.extra?.parenthesized) return [[list.start! + 1, `${item}, `]];
  if (before.trim() || !tail) return [[last.end!, `, ${item}`]];
  return [
    [last.end!, tail[1] ? "" : ","],
    [last.end! + tail[0].length, eol + before + item + tail[1]],
  ];
}

function addToList(
  text: string,
  owner: Node | undefined,
  keys: string[],
  item: string,
  eol: string,
): Insertion[] | undefined {
  const [key, ...rest] = keys;
  if (key === undefined)
    return owner?.type === "ArrayExpression" ? append(text, owner, item, eol) : undefined;
  if (owner?.type !== "ObjectExpression") return undefined;
  const value = valueOf(owner, key);
  if (value === undefined) return append(text, owner, nested(keys, item), eol);
  return value ? addToList(text, value, rest, item, eol) : undefined;
}

export const hasPlugin = (text: string, { entry }: Tool): boolean =>
  new RegExp(`["'\`]signalconf/${entry}["'\`]`).test(text.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, ""));

/**
 * The config file with the plugin in it, or nothing if that is not safe. Not magicast: the text is only
 * inserted into, since printing the tree again would change the lines around them.
 */
export function withPlugin(text: string, tool: Tool): string | undefined {
  const program = parseProgram(text);
  const config = program && exported(program, text);
  if (!config) return undefined;
  const eol = lineEndOf(text);
  const isCommonJs = !program.body.some(({ type }) => type === "ExportDefaultDeclaration");
  const { head, item } = codeFor(tool, isCommonJs, quoteOf(text));

  const insertions: Insertion[] | undefined =
    tool.list.length > 0
      ? addToList(text, objectOf(config, program.body, text), tool.list, item, eol)
      : config.type.endsWith("Declaration")
        ? undefined
        : [
            [config.start!, "withConfig("],
            [config.end!, ")"],
          ];
  if (!insertions) return undefined;

  if (head) insertions.unshift(importInsertion(text, program, head, config.start!));
  const edited = inserted(text, insertions);
  // This also catches a name that is taken.
  return parseProgram(edited) && edited;
}
