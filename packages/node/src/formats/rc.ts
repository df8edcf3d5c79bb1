import { child, isArray, isObject, parseJson, type Tree } from "@signalconf/core";
import { syntaxErrorAt } from "../files/line-finder.ts";
import { type Doubt, keyName, repeatedKey } from "./doubts.ts";
import { parseJsonFile } from "./json.ts";
import { type Keys, offsetsIn } from "./key-offsets.ts";
import type { Parsed } from "./parsed.ts";

function valueOf(text: string): unknown {
  if (/^'.*'$/s.test(text)) return text.slice(1, -1);
  try {
    const value = parseJson(text);
    return typeof value === "number" && `${value}` !== text ? text : value;
  } catch {
    return text;
  }
}

/** Sets `path` in `tree`, or adds to the list there. Gives whether an earlier value was lost. */
function put(tree: Tree, [key, ...rest]: string[], value: unknown, isItem: boolean): boolean {
  if (key === "__proto__") return false;
  const earlier = child(tree, key!);
  if (rest.length > 0) {
    const holder = isObject(earlier) ? earlier : {};
    tree[key!] = holder;
    return put(holder, rest, value, isItem) || (earlier != null && earlier !== holder);
  }
  if (isItem && isArray(earlier)) earlier.push(value);
  else tree[key!] = isItem ? [...(earlier == null ? [] : [earlier]), value] : value;
  return !isItem && earlier !== undefined;
}

/** `$production.api.url` is the key `api.url` of that block. */
function pathOf(key: string): string[] {
  const block = /^(?:\$env\.[^.]+|\$[^.]+)(?=\.)/.exec(key)?.[0];
  return block ? [...block.split(/(?<=^\$env)\./), key.slice(block.length + 1)] : [key];
}

/** Lines of `key=value` and `list[]=item`, or JSON. Not rc9, which skips a line it cannot read and rounds numbers. */
export function parseRcFile(text: string, name: string): Parsed {
  if (/^\s*[{/]/.test(text)) return parseJsonFile(text, name);
  const values: Tree = {};
  const texts: Tree = {};
  const keys: Keys = [];
  const doubts: Doubt[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (/^\s*([#;]|$)/.test(line)) continue;
    const [, key, brackets, rest] = /^\s*([^\s=]+?)(\[\])?\s*=(.*)$/s.exec(line) ?? [];
    if (!key) throw syntaxErrorAt(name, text, index, "expected key=value");
    const typed = rest!.trim();
    const value = valueOf(typed);
    if (value === typed && /\s[#;](\s|$)/.test(typed))
      doubts.push({
        offset: index,
        message: `the comment after ${keyName([key])} is read as a part of its value. Give it a line of its own, or quote the value.`,
      });
    const path = pathOf(key);
    const extendsJson = !!brackets && !isArray(path.reduce<unknown>(child, texts));
    if (put(values, path, value, !!brackets)) doubts.push(repeatedKey([key], index));
    // The items that a list had as JSON have no text of their own.
    const count = extendsJson ? (path.reduce<unknown>(child, values) as unknown[] | undefined)?.length : 0;
    if (count) put(texts, path, Array(count - 1).fill(false), false);
    put(texts, path, /^["']/.test(typed) ? false : typed, !!brackets);
    keys.push([key, index]);
  }
  return { values, texts, isBare: true, doubts, offsetOf: offsetsIn(() => keys) };
}
