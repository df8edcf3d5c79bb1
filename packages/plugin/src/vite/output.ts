import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { cleanDocument, displayName, isFile } from "@signalconf/node";
import type { Environment } from "vite";
import { filesIn, writtenOutput } from "../output/client-output.ts";
import { checkLeaks } from "../output/leak-check.ts";
import type { Project } from "../project/project.ts";
import { filesOf } from "../inputs/source-files.ts";

/** Vite copies the public folder past the bundle. */
export function checkPublicCopies(project: Project, { config }: Environment, folder: string): void {
  const { publicDir } = config;
  if (config.consumer !== "client" || !config.build.copyPublicDir || !existsSync(publicDir)) return;
  // A file that leaks is removed, which must never hit an original.
  const isCopy = (name: string): boolean =>
    isFile(join(folder, name)) && realpathSync(join(folder, name)) !== realpathSync(join(publicDir, name));
  checkLeaks(project, writtenOutput(folder, filesIn(publicDir).filter(isCopy)));
}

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
