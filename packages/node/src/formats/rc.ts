import { isArray, parseJson, printWarning } from "@signalconf/core";
import { lineFinder } from "../files/line-finder.ts";
import { positionAt, syntaxError } from "../files/text-file.ts";
import { parseJsonFile } from "./json.ts";
import { type Keys, offsetsIn } from "./key-offsets.ts";
import type { Parsed } from "./parsed.ts";

function valueOf(text: string): unknown {
  if (/^'.*'$/.test(text)) return text.slice(1, -1);
  try {
    const value = parseJson(text);
    return typeof value === "number" && `${value}` !== text ? text : value;
  } catch {
    return text;
  }
}

/** Lines of `key=value` and `list[]=item`, or JSON. Not rc9, which skips a line it cannot read and rounds numbers. */
export function parseRcFile(text: string, name: string): Parsed {
  if (/^\s*[{/]/.test(text)) return parseJsonFile(text, name);
  const values = Object.create(null) as Record<string, unknown>;
  const keys: Keys = [];
  const lineAt = lineFinder(name, text);
  for (const { 0: line, index } of text.matchAll(/^[ \t]*[^\s#;].*/gm)) {
    const [, key, isItem, value] = /^\s*([^\s=]+?)(\[\])?\s*=(.*)$/.exec(line) ?? [];
    if (!key) throw syntaxError(name, positionAt(text, index), "expected key=value");
    // `$production.api.url` is a key of that block.
    const block = /^(?:\$env\.[^.]+|\$[^.]+)(?=\.)/.exec(key)?.[0];
    const holder = (block?.split(/(?<=^\$env)\./) ?? []).reduce(
      (outer, inner) => (outer[inner] ??= Object.create(null)) as typeof values,
      values,
    );
    const rest = block ? key.slice(block.length + 1) : key;
    const item = valueOf(value!.trim());
    if (item === value!.trim() && /\s[#;](\s|$)/.test(item))
      printWarning(
        `${lineAt(index)}: the comment after ${key} is read as a part of its value. Give it a line of its own, or quote the value.`,
      );
    const earlier = holder[rest];
    if (isItem && isArray(earlier)) earlier.push(item);
    else holder[rest] = isItem ? [earlier ?? [], [item]].flat() : item;
    keys.push([key, index]);
  }
  return { values, offsetOf: offsetsIn(() => keys) };
}
