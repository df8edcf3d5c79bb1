import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");
export const readPage = (page: string) => readFileSync(join(root, page), "utf8");

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export interface Block {
  page: string;
  /** The line of the opening fence. */
  line: number;
  language: string;
  code: string;
}

/** The fenced blocks of a page, those in a list or a quotation too. */
export function blocksOf(page: string, text = readPage(page)): Block[] {
  const fences = /^([ >]*)(`{3,}|~{3,}) *(\S*).*\n([^]*?)(?:^\1\2|(?![^]))/gm;
  return [...text.matchAll(fences)].map(({ 1: indent, 3: language, 4: code, index }) => ({
    page,
    line: text.slice(0, index).split("\n").length,
    language,
    code: code.replace(new RegExp(`^[ >]{0,${indent.length}}`, "gm"), ""),
  }));
}

/** Keys, options and exports, whose spelling only the real types know. Add one if a copy is not refused. */
const known =
  /\b(title|theme|api\.retries|tenant|db\.(password|host)|checkout(?=\.flow)|refresh|storage|runtimeConfigSchema|live|watch|sensitive|publicKeys|envName|resolver|recommended|z\.object|nextUrl|cookies|getHeader|ready|ConfigScript|configScripts|(set|with)Context(?=\(\{)|(web|server)Provider|updateConfig|loadConfig(?=<))\b/g;

/** The last resort, for a block with none of those: what it takes from a module, or else the module's name. */
const imported = /(?<=^ *(?:import|export) (?:type )?\{ )\w+/gm;
const modules = /(?<=(?:from |module |require\()")[^"?]+/g;

export function misspell(code: string) {
  const names = [known, imported].find((pattern) => code.search(pattern) >= 0) ?? modules;
  return code.replace(names, "$&s");
}

/** Names a block's file after its place, so that a compiler's error leads to it. */
export const fileName = ({ page, line, language }: Block, suffix: string) =>
  `${page.replace(/\W/g, "-")}-line-${line}${suffix}.${language}`;

/**
 * Blocks as files, each with a misspelt copy. A compiler must refuse exactly the copies, which shows
 * that it read every block and that the types were not `any`.
 */
export function withMisspeltCopies(blocks: Block[], place = fileName) {
  const files: Record<string, string> = {};
  const misspelt: string[] = [];
  for (const block of blocks) {
    const [file, copy] = [place(block, ""), place(block, "-misspelt")];
    if (file in files) throw new Error(`Two examples of ${block.page} are both ${file}`);
    files[file] = block.code;
    files[copy] = misspell(block.code);
    misspelt.push(copy);
  }
  return { files, misspelt: misspelt.sort() };
}

/** The TypeScript and Vue blocks of some pages, for a test that has an app of their framework at hand. */
export function examplesOf(pages: string[], place = (name: string) => name) {
  const blocks = pages.flatMap((page) => {
    const typed = blocksOf(page).filter(({ language }) => ["ts", "tsx", "vue"].includes(language));
    if (typed.length === 0) throw new Error(`${page} has no example`);
    return typed;
  });
  return withMisspeltCopies(blocks, (block, suffix) => place(fileName(block, suffix)));
}

/** The files that a compiler's output has errors in. An error of no file is given whole. */
export const refusedFiles = (output: string) =>
  [
    ...new Set(output.match(/^.*error TS.*/gm)?.map((line) => line.replace(/\(\d+,\d+\): error.*/, ""))),
  ].sort();
