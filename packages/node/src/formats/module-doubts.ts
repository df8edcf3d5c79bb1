import type { Doubt } from "./doubts.ts";

/** The formats that jiti would run as code. */
export const DATA_FILE: RegExp = /\.(ya?ml|toml|json5|jsonc)$/i;
export const DATA_IMPORT = "a module cannot import a file of this format: name it in `extends`, or use JSON";

export const RELATIVE_IMPORT: RegExp = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;
const GLOBAL_VARIABLE = /\b(process\.env|import\.meta\.env)(?:\??\.|\[["'])(\w+)/g;
const COMMENT_LINES = /^[ \t]*(\/\/.*|\/\*[^]*?\*\/)/gm;

/** What is in doubt about a module that has run and given `values`. */
export function moduleDoubts(
  text: string,
  values: unknown,
  isOnlyInFiles: ((name: string) => boolean) | undefined,
): Doubt[] {
  const code = text.replace(COMMENT_LINES, (comment) => " ".repeat(comment.length));
  const doubts: Doubt[] = [];
  for (const { 1: holder, 2: name, index } of code.matchAll(GLOBAL_VARIABLE))
    if (isOnlyInFiles?.(name!))
      doubts.push({
        offset: index,
        message: `${holder}.${name} is undefined, since .env files are not copied there. Export a function, and read its argument: ({ env }) => ({ key: env.${name} }).`,
      });
  for (const { 1: specifier, index } of code.matchAll(RELATIVE_IMPORT))
    if (DATA_FILE.test(specifier!))
      doubts.push({ offset: index, message: `${specifier} is run as code, since ${DATA_IMPORT}.` });
  const exported = code.search(/\bexports?\b/);
  if (exported < 0 && code.trim())
    doubts.push({
      offset: undefined,
      message: "nothing is exported. Write export default before the config.",
    });
  else if (exported >= 0 && values === undefined)
    doubts.push({
      offset: exported,
      message: "the function returns nothing. Return an object, as () => ({ … }) does with its parentheses.",
    });
  return doubts;
}
