import type { Request } from "../generate/module-id.ts";
import type { Target } from "../inputs/host.ts";
import type { Project } from "./project.ts";

export function warnOfDocument(project: Project, search: string): void {
  const { documentError } = project.read(search);
  if (documentError)
    project.host.warn(`The app will refuse this file if it is deployed as it is. ${documentError.message}`);
}

/** Generates a module for a build, as opposed to a dev server that pushes edits. */
export function buildModule(project: Project, request: Request, target: Target): string {
  warnOfDocument(project, request.search);
  return project.generate(request, target);
}
