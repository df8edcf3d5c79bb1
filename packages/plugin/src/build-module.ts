import { join } from "node:path";
import type { Host, Target } from "./host.ts";
import type { Request } from "./module-id.ts";
import type { Project } from "./project.ts";

/** The host of a bundler that has no conventions of its own: Vite's files, and no prefix but `CONFIG_`. */
export const plainHost = (root: string, mode: string = process.env.NODE_ENV || "production"): Host => ({
  root,
  mode,
  envDir: root,
  prefixes: [],
  publicDir: join(root, "public"),
  warn: (message) => console.warn(message),
});

/** The path of a bundler's public path, which may be a full URL, with a slash at each end. */
export const basePathOf = (publicPath: string): string =>
  new URL(publicPath, "x://x/").pathname.replace(/\/?$/, "/");

/** Generates a module for a build, as opposed to a dev server that pushes edits. */
export function buildModule(project: Project, request: Request, target: Target): string {
  const { documentError } = project.read(request.search);
  if (documentError)
    project.host.warn(`The app will refuse this file if it is deployed as it is. ${documentError.message}`);
  return project.generate(request, target);
}
