import type { Request } from "../generate/module-id.ts";
import type { Target } from "../inputs/host.ts";
import type { Project } from "./project.ts";

/** Generates a module for a build, as opposed to a dev server that pushes edits. */
export function buildModule(project: Project, request: Request, target: Target): string {
  const { documentError } = project.read(request.search);
  if (documentError)
    project.host.warn(`The app will refuse this file if it is deployed as it is. ${documentError.message}`);
  return project.generate(request, target);
}
