// For our other packages. Not public API.
export { definitionOf } from "@signalconf/env";
export { checkEnv, type DeclaredVariable } from "./check-env.ts";
export { checkProject } from "./check-project.ts";
export { cleanDocument } from "./clean-document.ts";
export { candidates, displayName, fileSource, isFile, MODULE_EXTENSIONS, parseFile } from "./config-file.ts";
export { type DeploymentOptions, openDeployment } from "./deployment.ts";
export { parseDotenv } from "./dotenv-syntax.ts";
export { editorSchema } from "./editor-schema.ts";
export { emit } from "./emit.ts";
export { envExample, EXAMPLE_HEADER } from "./env-example.ts";
export { envFiles, type Environment, readEnvironment } from "./environment.ts";
export { explainProject } from "./explain-project.ts";
export { configFiles, type FileOptions, type FilesSource, serverConfigFiles } from "./file-layers.ts";
export { stampOf, statOf } from "./file-stamp.ts";
export { parseDocumentFile, parseJsonFile, parseStrictFile } from "./format-json.ts";
export { importedFiles } from "./import-paths.ts";
export { pageTemplate } from "./inline-html.ts";
export type { ProjectView } from "./inspect.ts";
export type { FilePart } from "./layer-reader.ts";
export { lazy } from "./lazy.ts";
export { lossWarnings } from "./load-env.ts";
export { readSettings } from "./load-options.ts";
export { assembleSources } from "./load-sources.ts";
export { type BuiltConfig, MANIFEST, type Manifest } from "./manifest.ts";
export { readMountedFile } from "./mounted-file.ts";
export { checkOptions } from "./option-rules.ts";
export {
  type FetchOption,
  knownPrefixes,
  type ModifierOption,
  type Options,
  type SourceOption,
} from "./options.ts";
export { projectSchema } from "./project-schema.ts";
export { documentStamp } from "./public-folder.ts";
export { readOptions } from "./read-options.ts";
export { replaceFiles } from "./replace-files.ts";
export { schemaLookup } from "./schema-at.ts";
export { readSchemas, schemaFiles, type Schemas } from "./schema-file.ts";
export { readProjectSettings, resolveSettings, type ShelveOption } from "./shelve-settings.ts";
export { shelveLayer } from "./shelve-source.ts";
export { readText } from "./text-file.ts";
export { fileWatcher, watchFiles } from "./watch-files.ts";
