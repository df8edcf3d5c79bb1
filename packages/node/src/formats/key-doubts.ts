// What is in doubt in any format, and so is found in the values instead of the text.
import { editDistance, isObject, isTree, RULES, type Segments } from "@signalconf/core";
import { MISSPELT_RULES, misspeltRules } from "../rules/unread-rules.ts";
import { type Doubt, keyName } from "./doubts.ts";
import type { OffsetFinder } from "./parsed.ts";

type Tell = (path: Segments, problem: string) => void;

const USUAL_NAMES = ["production", "development"];
const INVISIBLE = /[\u200b\u2060\ufeff]/;
/** What `"C:\temp"` and `".\build"` become. */
const BROKEN_PATH = /^([A-Za-z]:|\.\.?)(\\.*)?[\b\t\n\v\f\r][a-z]/;

/** `production2` may well be a name of its own. */
const misspeltName = (name: string): string | undefined =>
  USUAL_NAMES.find((usual) => !name.startsWith(usual) && editDistance(name.toLowerCase(), usual, 3) < 3);

function checkBlockNames(held: Record<string, unknown>, envName: string | undefined, tell: Tell): void {
  const blocks = Object.keys(held).filter((key) => key.startsWith("$") && isObject(held[key]));
  for (const key of blocks) {
    const meant = key !== `$${envName}` && misspeltName(key.slice(1));
    if (meant) tell([key], `does not apply in ${meant}. If it should, rename it to $${meant}.`);
  }
  for (const key of Object.keys(isObject(held.$env) ? held.$env : {})) {
    const meant = key !== envName && (key.startsWith("$") ? key.slice(1) : misspeltName(key));
    if (meant) tell(["$env", key], `does not apply in ${meant}. If it should, rename it to ${meant}.`);
  }
}

function checkValues(value: unknown, path: Segments, blockKeys: string[], tell: Tell): void {
  if (typeof value === "string" && BROKEN_PATH.test(value))
    tell(path, String.raw`looks like a path in which a backslash became an escape. Write / or \\ for it.`);
  if (!isTree(value)) return;
  for (const [key, inner] of Object.entries(value)) {
    const innerPath = [...path, key];
    if (INVISIBLE.test(key)) tell(innerPath, "has an invisible character in its name. Type the name again.");
    if (blockKeys.includes(key) && isObject(inner))
      tell(innerPath, "is a plain key, since a block counts only at the top of a file. Move it there.");
    if (key === RULES && path.length > 0)
      tell(innerPath, "is a plain key, since rules count only at the top of a file or block. Move it there.");
    checkValues(inner, innerPath, blockKeys, tell);
  }
}

/** The doubts about a file or a block. `held` is all that it holds, and `values` is that less its directives. */
export function keyDoubts(
  held: Record<string, unknown>,
  values: unknown,
  envName: string | undefined,
  offsetOf: OffsetFinder,
): Doubt[] {
  const doubts: Doubt[] = [];
  const tell: Tell = (path, problem) =>
    void doubts.push({ offset: offsetOf(path), message: `${keyName(path)} ${problem}` });
  checkBlockNames(held, envName, tell);
  for (const key of misspeltRules(held)) tell([key], MISSPELT_RULES);
  const blockKeys = [...USUAL_NAMES, ...(envName ? [envName] : [])].map((name) => `$${name}`);
  checkValues(values, [], blockKeys, tell);
  return doubts;
}
