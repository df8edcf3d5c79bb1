import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isFile, MANIFEST } from "@signalconf/node";
import type { Project } from "../project/project.ts";
import { type ClientOutput, filesIn, writtenOutput } from "./client-output.ts";
import { checkLeaks } from "./leak-check.ts";
import { manifestText, writeManifest } from "./manifest.ts";

/** The last step of every client build. Throws a `ConfigError`. */
export function finishClientBuild(project: Project, output: ClientOutput): void {
  const { folder, files, written } = output;
  // The manifest may be served too, even where the bundle holds no config.
  const manifest: ClientOutput["files"][number] = [MANIFEST, () => manifestText(project, folder) ?? ""];
  checkLeaks(project, {
    ...output,
    files: [...files.filter(([name]) => name !== MANIFEST), manifest],
  });
  if (written && files.length > 0) writeManifest(project, folder);
}

/** The leak check for what a tool has copied from `publicDir` to `folder`, past its bundle. */
export function checkCopies(project: Project, publicDir: string, folder: string): void {
  if (!existsSync(publicDir)) return;
  // A file that leaks is removed, which must never hit an original.
  const isCopy = (name: string): boolean =>
    isFile(join(folder, name)) && realpathSync(join(folder, name)) !== realpathSync(join(publicDir, name));
  checkLeaks(project, writtenOutput(folder, filesIn(publicDir).filter(isCopy)));
}
