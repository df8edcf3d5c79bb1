import { existsSync } from "node:fs";
import { join } from "node:path";
import { configFileOf, dependenciesOf, detectTool } from "@signalconf/plugin";
import { UsageError } from "../terminal/command.ts";
import { bundlerOf, workspaceMembers } from "../workspace/members.ts";

const SIGNS_OF_APP = ["index.html", "src", "app", "pages", "app.vue"];

/** A workspace's top often lists a bundler only to share it among the members. */
function isBundledApp(folder: string): boolean {
  const tool = detectTool(folder, dependenciesOf(folder));
  if (!tool) return false;
  return !!configFileOf(tool, folder) || SIGNS_OF_APP.some((name) => existsSync(join(folder, name)));
}

/** Throws if `cwd` is the top of a workspace, and not an app itself. */
export function refuseWorkspaceRoot(cwd: string): void {
  const members = workspaceMembers(cwd);
  if (!members || isBundledApp(cwd)) return;
  const apps = members.flatMap((member) => {
    const bundler = bundlerOf(join(cwd, member));
    return bundler ? `${member} (${bundler})` : [];
  });
  const where = apps.length > 0 ? `: ${apps.join(", ")}` : ". No member has a bundler";
  throw new UsageError(
    `This folder is the root of a workspace, so no file was written. Run init in the app's folder${where}.`,
  );
}
