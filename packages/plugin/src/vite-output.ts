import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isFile, type Options } from "@signalconf/node";
import type { Environment } from "vite";
import { filesIn, writtenOutput } from "./client-output.ts";
import { checkLeaks } from "./leak-check.ts";
import type { Project } from "./project.ts";

/** Vite copies the public folder past the bundle. */
export function checkPublicCopies(
  project: Project,
  options: Options,
  { config }: Environment,
  folder: string,
): void {
  const { publicDir } = config;
  if (config.consumer !== "client" || !config.build.copyPublicDir || !existsSync(publicDir)) return;
  // A file that leaks is removed, which must never hit an original.
  const isCopy = (name: string): boolean =>
    isFile(join(folder, name)) && realpathSync(join(folder, name)) !== realpathSync(join(publicDir, name));
  checkLeaks(project, options, writtenOutput(folder, filesIn(publicDir).filter(isCopy)));
}
