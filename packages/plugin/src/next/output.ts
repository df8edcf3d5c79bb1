import { join, resolve } from "node:path";
import { filesIn, writtenOutput } from "../output/client-output.ts";
import { checkLeaks } from "../output/leak-check.ts";
import { createProject } from "../project/project.ts";
import { type NextApp, nextHost } from "./stubs.ts";

export type AfterCompile = (build: { distDir: string; projectDir: string }) => Promise<void>;

/** The one hook that Turbopack and webpack share. It runs before pages are prerendered, and none runs after. */
export const afterCompile =
  (app: NextApp, users?: AfterCompile): AfterCompile =>
  async (build) => {
    await users?.(build);
    const folder = resolve(build.projectDir, build.distDir);
    const names = filesIn(join(folder, "static")).map((name) => join("static", name));
    // No manifest: Next serves neither this folder nor a document from it.
    checkLeaks(createProject(app.options, nextHost(app)), writtenOutput(folder, names));
  };
