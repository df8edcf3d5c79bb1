import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { isFile } from "@signalconf/node";
import type { AppId } from "../generate/writer.ts";

const digest = (texts: string[]): string =>
  createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(0, 8);

const textOf = (path: string): string =>
  isFile(path) ? readFileSync(path, "utf8").replaceAll("\r", "") : "";

function packageFolder(folder: string): string | undefined {
  if (isFile(join(folder, "package.json"))) return folder;
  return dirname(folder) === folder ? undefined : packageFolder(dirname(folder));
}

function entriesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^(index|main|config)\.\w+$/.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/**
 * Tells the app in `root` from others on a page. No absolute path and no time goes in, so that two builds of one
 * checkout give the same bytes.
 */
export function appIdOf(root: string): AppId {
  const folder = packageFolder(root) ?? root;
  const manifest = textOf(join(folder, "package.json"));
  const name = /"name"\s*:\s*"([^"]*)"/.exec(manifest)?.[1] ?? "";
  const ofPackage = digest([name, relative(folder, root).replaceAll("\\", "/")]);
  // Many packages are called "frontend".
  const entries = [root, join(root, "src")].flatMap(entriesIn).map(textOf);
  return { ofPackage, ofBuild: ofPackage + digest([manifest, ...entries]) };
}
