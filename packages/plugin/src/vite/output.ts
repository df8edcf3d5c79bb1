import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { cleanDocument, displayName, isFile } from "@signalconf/node";
import { filesOf } from "../inputs/source-files.ts";
import type { Project } from "../project/project.ts";

/** Replaces the build's copy of each document with plain JSON, unless it is plain or another plugin has changed it. */
export function cleanCopies({ host, plan }: Project, searches: Iterable<string>, outDir: string): void {
  const documents = [...searches]
    .flatMap((search) => plan(search).sources)
    .filter(({ kind }) => kind === "fetch");
  for (const path of documents.flatMap((source) => filesOf(source, host)).filter(isFile)) {
    const copy = join(outDir, relative(host.publicDir!, path));
    const isCopy = copy !== path && isFile(copy) && readFileSync(copy).equals(readFileSync(path));
    const text = isCopy && cleanDocument(path, displayName(host.root, path));
    if (text) writeFileSync(copy, text);
  }
}
