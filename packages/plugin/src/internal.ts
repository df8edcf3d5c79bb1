// For our other packages. Not public API.
export { basePathOf, plainHost } from "./build-module.ts";
export { finishClientBuild, writtenOutput } from "./client-output.ts";
export { guessHost } from "./guess-host.ts";
export type { Host, Target } from "./host.ts";
export { publicFile } from "./inputs.ts";
export { literal } from "./literal.ts";
export { toId } from "./module-id.ts";
export { createProject, type Project } from "./project.ts";
export type { Options } from "./rollup.ts";
export { vitePlugin } from "./vite-plugin.ts";
export { webpackPlugin } from "./webpack-plugin.ts";
export { writeProjectTypes } from "./write-types.ts";
export type { Writer } from "./writer.ts";
