// For our other packages. Not public API.
export { candidates, displayName, fileSource, isFile, MODULE_EXTENSIONS } from "./config-file.ts";
export { envFiles, type Environment, readEnvironment } from "./environment.ts";
export { parseDotenv } from "./dotenv-syntax.ts";
export { definitionOf } from "@signalconf/env";
export { checkEnv, type DeclaredVariable } from "./check-env.ts";
export { lossWarnings } from "./load-env.ts";
export { cleanDocument } from "./clean-document.ts";
export { parseDocumentFile, parseStrictFile } from "./format-json.ts";
export { runModule } from "./module-file.ts";
export { readText } from "./text-file.ts";
export {
  checkOptions,
  type FetchOption,
  type ModifierOption,
  type Options,
  readOptions,
  type SourceOption,
} from "./options.ts";
export { configFiles, type FileOptions, type FilesSource, serverConfigFiles } from "./file-layers.ts";
export type { FilePart } from "./layer-reader.ts";
export { readMountedFile } from "./mounted-file.ts";
export { startStore } from "./load-config.ts";
export { readSettings, type Settings } from "./load-options.ts";
export { assembleSources, type Assembly } from "./load-sources.ts";
export { readProjectSettings, resolveSettings, type ShelveOption } from "./shelve-settings.ts";
export { shelveLayer } from "./shelve-source.ts";
export { readSchemas, schemaFiles, type Schemas } from "./schema-file.ts";
export { type Deployment, type DeploymentOptions, openDeployment } from "./deployment.ts";
export { emit } from "./emit.ts";
export { pageTemplate } from "./inline-html.ts";
export { type BuiltConfig, type Manifest, MANIFEST, readManifest } from "./manifest.ts";
export { replaceFiles } from "./replace-files.ts";
export { checkProject } from "./check-project.ts";
export { editorSchema } from "./editor-schema.ts";
export { envExample, EXAMPLE_HEADER } from "./env-example.ts";
export { explainProject } from "./explain-project.ts";
export type { ProjectView } from "./inspect.ts";
export { fileWatcher } from "./watch-files.ts";
