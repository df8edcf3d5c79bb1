// For our other packages. Not public API.
export { finishClientBuild, writtenOutput } from "./client-output.ts";
export { guessHost } from "./guess-host.ts";
export { basePathOf, type Host, plainHost, type Target } from "./host.ts";
export { literal } from "./literal.ts";
export { toId } from "./module-id.ts";
export { createProject, type Project } from "./project.ts";
export { publicFile } from "./source-files.ts";
export { configFileOf, dependenciesOf, detectTool, type Tool, TOOLS } from "./tools.ts";
export { vitePlugin } from "./vite-plugin.ts";
export { webpackPlugin } from "./webpack-plugin.ts";
export { writeProjectTypes } from "./write-types.ts";
export type { Writer } from "./writer.ts";
