import { isExactNumber, parseJson } from "../values/json.ts";
import { isArray, isTree } from "../values/tree.ts";

function toBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  if (/^(false|0|no|off)$/i.test(text)) return false;
  return undefined;
}

function toTree(text: string): unknown {
  try {
    const parsed = parseJson(text);
    return isTree(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

const toList = (text: string): string[] =>
  text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);

/** Turns text into the kind of `type`. Empty text gives `undefined` (unset), and text that does not fit stays as it is. */
export function convertText(text: string, type: unknown): unknown {
  if (typeof type === "string") return text;
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  if (typeof type === "number") return isExactNumber(trimmed) ? Number(trimmed) : text;
  if (typeof type === "boolean") return toBoolean(trimmed) ?? text;
  // `[a,b]` is JSON whose quotes a shell ate; splitting it would keep the brackets in the items.
  if (isArray(type) && !trimmed.startsWith("[")) return toList(trimmed);
  return toTree(trimmed) ?? text;
}
