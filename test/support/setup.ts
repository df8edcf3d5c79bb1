import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { chromium, findProgram } from "./programs.ts";

declare module "vitest" {
  interface ProvidedContext {
    tarball: string;
    chromium: string;
  }
}

export default function setup(project: TestProject) {
  const root = join(import.meta.dirname, "../..");
  if (!existsSync(join(root, "dist"))) throw new Error('Nothing to pack. Run "pnpm build" first.');
  project.provide("chromium", findProgram(chromium));

  const folder = mkdtempSync(join(tmpdir(), "signalconf-pack-"));
  execFileSync("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], {
    cwd: root,
    stdio: "pipe",
  });
  project.provide("tarball", join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}
