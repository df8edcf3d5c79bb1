// Not the library's `toJS`, which counts aliases instead of their size, knows no line for a fault, and changes keys.
import { isArray, isExactNumber, isObject, MAX_BYTES, sourceError, type Tree } from "@signalconf/core";
import type * as Yaml from "yaml";
import { lineFinder, syntaxErrorAt } from "../files/line-finder.ts";
import { type Doubt, isLongInteger, keyName, repeatedKey } from "./doubts.ts";
import type { Parsed } from "./parsed.ts";

/** A node's value, and how the scalars in it that have no quotes were typed. */
interface Read {
  value: unknown;
  text?: unknown;
}

const ODD_INDENT = /^[^\S \t\r\n]/;
const BRACES = /^\{\{[^{}]*\}\}$/;
const PLACEHOLDER = /^\{\{\s*[A-Za-z_]\w*\s*\}\}$/;
const LINE_START = /(?<=\n[ \t]*)/y;
/** As in `Issue #12` and `1px solid #fff`. */
const CUT_OFF = /[ \t]+#(\d|([\da-f]{3}){1,2}(?![^\s;]))/iy;

/** Text with no quotes, as it stands in the file, that was likely meant as something else. */
const SLIPS: [pattern: RegExp, problem: string][] = [
  [
    /\n[ \t]*- |^-[^\s-].*\r?\n[ \t]*-[^\s-]/,
    "is one text, not a list. Align each - and put a space after it, or use quotes.",
  ],
  [
    /\n[ \t]*[A-Za-z_][\w-]*:(?!\/\/)\S/,
    "is one text, not a map. Put a space after each colon, or use quotes.",
  ],
  [
    /^(-?\d[\d.]*|true|false|null|(https?:)?\/\S*),$/,
    "ends in a comma, which is a part of its text. Take it out, or use quotes.",
  ],
  [/^[“„‘][^“”‘’]*[”“’]$/, "keeps its curly quotes as a part of its text. Type straight ones."],
];

/** The values of a document that has parsed. `fills` says whether `{{VAR}}` will be filled. */
export function yamlValues(
  yaml: typeof Yaml,
  contents: unknown,
  text: string,
  name: string,
  fills: boolean | undefined,
): Parsed {
  const doubts: Doubt[] = [];
  /** One that is still being read has no entry of its size. */
  const anchors = new Map<string, { read: Read; size: number } | undefined>();
  let size = 0;
  let repeatedSize = 0;

  const offsetOf = (node: unknown): number => (yaml.isNode(node) ? (node.range?.[0] ?? 0) : 0);
  const sourceOf = (node: unknown): string =>
    yaml.isNode(node) && node.range ? text.slice(node.range[0], node.range[1]).trimEnd() : "";
  const fault = (node: unknown, message: string): Error => syntaxErrorAt(name, text, offsetOf(node), message);
  const doubt = (node: unknown, path: string[], message: string): void =>
    void doubts.push({ offset: offsetOf(node), message: `${keyName(path)} ${message}` });

  function readAlias(node: Yaml.Alias): Read {
    if (!anchors.has(node.source))
      throw fault(node, "no anchor has this name: quote text that starts with *");
    const anchor = anchors.get(node.source);
    if (!anchor) throw fault(node, "this alias stands inside its own anchor: move it out");
    size += anchor.size;
    repeatedSize += anchor.size;
    if (repeatedSize <= MAX_BYTES) return anchor.read;
    const line = lineFinder(name, text)(offsetOf(node))!;
    throw sourceError("too-large", line, "expected at most 5 MB with the aliases written out: use fewer");
  }

  function readScalar(node: Yaml.Scalar, path: string[]): Read {
    const { value, source = "" } = node;
    size += source.length;
    if (node.type !== "PLAIN") return { value };
    if (source === "" && value === null && !node.tag && !isDirective(path)) {
      const sign = node.anchor ? "&" : "#";
      doubt(
        node,
        path,
        `has no value, so it is null. Put text that starts with ${sign} in quotes, or write null.`,
      );
    }
    LINE_START.lastIndex = offsetOf(node);
    const typed = typeof value === "string" && !node.tag ? sourceOf(node) : "";
    const lines = LINE_START.test(text) ? `\n${typed}` : typed;
    const slip = SLIPS.find(([pattern]) => pattern.test(typed) || pattern.test(lines));
    if (slip && path.length > 0) doubt(node, path, slip[1]);
    CUT_OFF.lastIndex = node.range?.[1] ?? 0;
    if (typeof value === "string" && CUT_OFF.test(text))
      doubt(node, path, "ends at the #. Put the whole value in quotes, or a space after the # of a comment.");
    const isDecimal = /^[-+.\de]+$/i.test(source);
    const losesDigits = isDecimal ? !isExactNumber(source) || /^0\d/.test(source) : isLongInteger(source);
    return {
      value: typeof value === "number" && losesDigits ? source : value,
      text: node.tag ? undefined : source,
    };
  }

  /** The key as it was typed, so that `1.10` and `null` stay what they are. */
  function readKey(node: unknown, path: string[]): string {
    if (yaml.isScalar(node)) {
      const key = node.source ?? "";
      if (node.anchor) read(node, path);
      if (node.type === "PLAIN" && ODD_INDENT.test(key))
        doubt(node, [key.trim()], "is indented with no-break spaces, which do not nest. Type plain spaces.");
      return key;
    }
    const { value, text: typed } = read(node, path);
    if (typeof value !== "object" || typeof typed === "string") return String(typed ?? value);
    doubt(node, path, "has a list or a map for a key. Put text that starts with { or [ in quotes.");
    return sourceOf(node);
  }

  function readPairs(pairs: Yaml.Pair[], path: string[]): Read {
    const entries = new Map<string, Read>();
    const written = new Map<string, unknown>();
    for (const pair of pairs) {
      if (yaml.isScalar(pair.key) && pair.key.type === "PLAIN" && pair.key.source === "<<") {
        for (const [key, entry] of mergedEntries(pair, path)) if (!entries.has(key)) entries.set(key, entry);
        continue;
      }
      const key = readKey(pair.key, path);
      const identity = yaml.isScalar(pair.key) ? pair.key.value : pair.key;
      if (written.has(key) && written.get(key) === identity)
        throw fault(pair.key, `${keyName([...path, key])} is given twice: remove one, or join them`);
      if (written.has(key)) doubts.push(repeatedKey([...path, key], offsetOf(pair.key)));
      written.set(key, identity);
      size += key.length;
      // Such a key may be a password in braces, so it is not shown.
      if (!pair.value)
        doubt(
          pair.key,
          path,
          "has a key with no value. Put text in braces in quotes, or add a : and a space.",
        );
      entries.set(key, read(pair.value, [...path, key]));
    }
    const treeOf = (side: keyof Read): Tree =>
      Object.fromEntries([...entries].map(([key, entry]) => [key, entry[side]]));
    return { value: treeOf("value"), text: treeOf("text") };
  }

  function mergedEntries(pair: Yaml.Pair, path: string[]): [string, Read][] {
    const merged = read(pair.value, path);
    const texts = [merged.text].flat() as Tree[];
    return (isArray(merged.value) ? merged.value : [merged.value]).flatMap((map, index) => {
      if (!isObject(map)) throw fault(pair.key, "<< takes the alias of a map: write <<: *name");
      return Object.keys(map).map((key): [string, Read] => [
        key,
        { value: map[key], text: texts[index]![key] },
      ]);
    });
  }

  function readNode(node: unknown, path: string[]): Read {
    if (yaml.isAlias(node)) return readAlias(node);
    if (yaml.isScalar(node)) return readScalar(node, path);
    if (yaml.isPair(node)) return readPairs([node], path);
    if (!yaml.isCollection(node)) return { value: null };
    if (/:(set|omap)$/.test(node.tag ?? "")) throw fault(node, "JSON cannot hold this: remove the !! tag");
    if (yaml.isSeq(node)) {
      const items = node.items.map((item, index) => read(item, [...path, `${index}`]));
      return { value: items.map(({ value }) => value), text: items.map((item) => item.text) };
    }
    const source = node.flow ? sourceOf(node) : "";
    if (!BRACES.test(source)) return readPairs(node.items, path);
    if (!fills || !PLACEHOLDER.test(source))
      doubt(
        node,
        path,
        "is read as text, since nothing fills its braces. Use {{NAME}} with the option expand, or put it in quotes.",
      );
    size += source.length;
    return { value: source };
  }

  function read(node: unknown, path: string[]): Read {
    const anchor = yaml.isNode(node) ? node.anchor : undefined;
    const before = size;
    // JSON spends about this on the punctuation of a value.
    size += 3;
    if (anchor) anchors.set(anchor, undefined);
    const result = readNode(node, path);
    if (anchor && !anchors.get(anchor)) anchors.set(anchor, { read: result, size: size - before });
    return result;
  }

  const { value, text: texts } = read(contents, []);
  if (typeof value === "string" && value)
    throw fault(
      contents,
      'expected an object, got a string: write "key: value", with a space after the colon',
    );
  return { values: value ?? undefined, texts, isBare: true, doubts };
}

/** An empty file, block or `extends` sets nothing. */
const isDirective = ([first, ...rest]: string[]): boolean =>
  first === undefined ||
  (first === "$env" ? rest.length < 2 : rest.length === 0 && /^(\$|extends$)/.test(first));
