// For our other packages. Not public API.
export type { Host, Target } from "./host.ts";
export type { Options } from "./options.ts";
export { createProject, type Project } from "./project.ts";
