import { isBlank } from "./hidden.ts";
import type { Key } from "./key.ts";

const NOTATION = /^(#[\da-f]+$|(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch)\()/i;

export const isColour = (value: unknown): value is string =>
  typeof value === "string" && CSS.supports("color", value);

/** A word such as "tan" counts as a colour only if the key's name or format says so. */
export function holdsColour({ path, value, schema }: Key): boolean {
  if (/colou?r/i.test(schema?.format ?? "")) return true;
  if (/colou?r$/i.test(path.at(-1)!)) return isBlank(value) || value === "" || isColour(value);
  return isColour(value) && NOTATION.test(value);
}
