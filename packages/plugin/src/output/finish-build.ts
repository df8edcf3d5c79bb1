import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isError } from "@signalconf/core";
import { exposedIssue, isFile, listIssues, MANIFEST } from "@signalconf/node";
import type { Project } from "../project/project.ts";
import { type ClientOutput, filesIn, writtenOutput } from "./client-output.ts";
import { checkLeaks } from "./leak-check.ts";
import { manifestText, writeManifest } from "./manifest.ts";

/** A bundler copies the public folder as it is. A server may read that copy too, so it is not for us to change. */
function warnOfExposedKeys({ read, host }: Project): void {
  try {
    const { inputs, locators } = read("");
    for (const [index, { name, leftOut }] of inputs.entries())
      if (leftOut)
        host.warn(
          listIssues("A static host would publish these keys:", leftOut, (found) =>
            exposedIssue(found, { name, locate: locators[index] }),
          ),
        );
  } catch (error) {
    // Broken config is reported where it is imported.
    if (!isError(error)) throw error;
  }
}

/** The last step of every client build. Throws a `ConfigError`. */
export function finishClientBuild(project: Project, output: ClientOutput): void {
  const { files, written } = output;
  // The manifest may be served too, even where the bundle holds no config.
  const manifest: ClientOutput["files"][number] = [MANIFEST, () => manifestText(project, output) ?? ""];
  checkLeaks(project, {
    ...output,
    files: [...files.filter(([name]) => name !== MANIFEST), manifest],
  });
  warnOfExposedKeys(project);
  project.host.onOutput?.(output);
  if (written && files.length > 0) writeManifest(project, output);
}

/** The leak check for what a tool has copied from `publicDir` to `folder`, past its bundle. */
export function checkCopies(project: Project, publicDir: string, folder: string): void {
  if (!existsSync(publicDir)) return;
  // A file that leaks is removed, which must never hit an original.
  const isCopy = (name: string): boolean =>
    isFile(join(folder, name)) && realpathSync(join(folder, name)) !== realpathSync(join(publicDir, name));
  checkLeaks(project, writtenOutput(folder, filesIn(publicDir).filter(isCopy)));
}
