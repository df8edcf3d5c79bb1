import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isError, printWarning } from "@signalconf/core";
import { filesIn, writtenOutput } from "../output/client-output.ts";
import { finishClientBuild } from "../output/finish-build.ts";
import { checkLeaks } from "../output/leak-check.ts";
import { createProject, type Project } from "../project/project.ts";
import { type NextApp, nextHost } from "./stubs.ts";

export type AfterCompile = (build: { distDir: string; projectDir: string }) => Promise<void>;

/** Checks the exported pages for leaks, and writes the manifest. */
function finishExport(project: Project, folder: string): void {
  try {
    const output = writtenOutput(folder);
    const names = output.files.map(([name]) => name);
    const hashed = names.filter((name) => /^_next[\\/]static[\\/](chunks|css|media)[\\/]/.test(name));
    finishClientBuild(project, { ...output, hashed });
    project.host.warn(
      "emit and serve can configure this export. They change what useConfig gives, but not what a server component has rendered.",
    );
  } catch (error) {
    printWarning(isError(error) ? error.message : `Cannot finish ${folder}: ${String(error)}`);
    process.exitCode = 1;
  }
}

/** The one hook that Turbopack and webpack share. It runs before pages are prerendered. */
export const afterCompile =
  (app: NextApp, users?: AfterCompile): AfterCompile =>
  async (build) => {
    await users?.(build);
    const project = createProject(app.options, nextHost(app));
    const folder = resolve(build.projectDir, build.distDir);
    const names = filesIn(join(folder, "static")).map((name) => join("static", name));
    // No manifest: Next serves neither this folder nor a document from it.
    checkLeaks(project, writtenOutput(folder, names));
    if (!app.exportsTo) return;
    const exported = resolve(build.projectDir, app.exportsTo);
    // The only hook after an export is that of the one adapter, which belongs to the app's host.
    process.once("exit", (code) => {
      if (code === 0 && existsSync(exported)) finishExport(project, exported);
    });
  };
