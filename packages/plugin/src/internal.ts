// For our other packages. Not public API.
export { namesAmong, writtenOutput } from "./output/client-output.ts";
export { finishClientBuild } from "./output/finish-build.ts";
export { type BuildSettings, buildSettings } from "./project/build-settings.ts";
export { exported, type Node, nodesIn, objectOf, parseProgram } from "./project/syntax.ts";
export { guessHost } from "./project/guess-host.ts";
export { basePathOf, type Host, plainHost, type Target } from "./inputs/host.ts";
export { privateKeysIn } from "./inputs/private-inputs.ts";
export { literal } from "./generate/literal.ts";
export { pageName } from "./generate/sources.ts";
export { toId } from "./generate/module-id.ts";
export { createProject, type Project } from "./project/project.ts";
export { publicFile } from "./inputs/source-files.ts";
export { svelteKitPath } from "./project/sveltekit-path.ts";
export { configFileOf, dependenciesOf, detectTool, type Tool, TOOLS } from "./project/tools.ts";
export { vitePlugin } from "./vite/plugin.ts";
export { webpackPlugin } from "./bundlers/webpack-plugin.ts";
export { writeProjectTypes } from "./project/write-types.ts";
export type { FrameworkHost, Writer } from "./generate/writer.ts";
export {
  findFile,
  importsNextModule,
  instrumentationStem,
  PAGE_EXTENSIONS,
  registerLine,
  routeLines,
  routerFolder,
  routeStem,
} from "./next/app-files.ts";
export { dataLiteral } from "./generate/literal.ts";
export { hostedBuild } from "./output/manifest.ts";
