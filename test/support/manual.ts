import { readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");
export const readPage = (page: string) => readFileSync(join(root, page), "utf8");

/** Keys, options and exports. Every example uses one, and only the real types know how they are spelled. */
const names = /\b(title|theme|api\.retries|tenant|refresh|storage|runtimeConfigSchema|ConfigScript)\b/g;

/**
 * The TypeScript and Vue blocks of some pages as files, each beside a misspelt copy. A compiler must
 * refuse exactly the copies, which shows that it read every block and that no type was `any`.
 */
export function examplesOf(pages: string[], place = (name: string) => name) {
  const files: Record<string, string> = {};
  const misspelt: string[] = [];
  for (const page of pages) {
    const blocks = [...readPage(page).matchAll(/^```(tsx?|vue)\n([^]*?)^```/gm)];
    if (!blocks[0]) throw new Error(`${page} has no example`);
    for (const [index, [, language, code]] of blocks.entries()) {
      const name = `${page.replace(/\W/g, "-")}-${index + 1}`;
      const copy = place(`${name}-misspelt.${language}`);
      files[place(`${name}.${language}`)] = code;
      files[copy] = code.replace(names, "$1s");
      misspelt.push(copy);
    }
  }
  return { files, misspelt: misspelt.sort() };
}

/** The files that a compiler's output has errors in. An error of no file is given whole. */
export const refusedFiles = (output: string) =>
  [
    ...new Set(output.match(/^.*error TS.*/gm)?.map((line) => line.replace(/\(\d+,\d+\): error.*/, ""))),
  ].sort();
