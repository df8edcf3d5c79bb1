// For our other packages. Not public API.
export { definitionOf, usableOptions } from "@signalconf/env";
export { checkEnv, type DeclaredVariable } from "./reports/check-env.ts";
export { checkProject } from "./reports/check-project.ts";
export { filterFileWarnings, logFileWarnings } from "./files/file-warnings.ts";
export { warnOfNearNames } from "./files/near-names.ts";
export { cleanDocument } from "./formats/clean-document.ts";
export {
  candidates,
  displayName,
  fileSource,
  formatOf,
  isFile,
  MODULE_EXTENSIONS,
  parseFile,
} from "./formats/config-file.ts";
export { type Deployment, type DeploymentOptions, openDeployment } from "./deploy/deployment.ts";
export { toDigests } from "./deploy/private-digests.ts";
export {
  anyOf,
  type Finding,
  type PrivateKeys,
  privateKeysOf,
  privatePathsIn,
  type PrivateTest,
  privateTest,
  splitPrivate,
} from "./deploy/private-keys.ts";
export { projectPrivateKeys } from "./deploy/project-keys.ts";
export { exposedIssue, leftOutWarning, listIssues, withoutPrivateKeys } from "./deploy/public-source.ts";
export { unknownKeysWarning } from "./deploy/unknown-warning.ts";
export { builtServerSources } from "./load/built-server-sources.ts";
export { publishedSources } from "./load/published-sources.ts";
export { parseDotenv } from "./dotenv/syntax.ts";
export { editorSchema } from "./reports/editor-schema.ts";
export { emit, type EmitOptions } from "./emit/emit.ts";
export { inlinedPage } from "./emit/page-bytes.ts";
export {
  mayBeWorker,
  renewRevisions,
  type ServiceWorker,
  serviceWorkerIn,
  type WorkerSite,
  workerWarning,
} from "./emit/service-worker.ts";
export { encodingOf } from "./files/encoding.ts";
export { manifestJsonSchema } from "./json-schema/annotate.ts";
export { envExample, EXAMPLE_HEADER } from "./reports/env-example.ts";
export { envFiles, type Environment, readEnvironment, requireVariables } from "./sources/environment.ts";
export { explainProject } from "./reports/explain-project.ts";
export {
  configFiles,
  type FileOptions,
  type FilesSource,
  type LayerOptions,
  serverConfigFiles,
} from "./sources/file-layers.ts";
export { stampOf, statOf } from "./files/file-stamp.ts";
export { parseDocumentFile, parseJsonFile, parseStrictFile } from "./formats/json.ts";
export { strictJsonFault } from "./formats/json-text.ts";
export { repeatedKeys } from "./formats/key-offsets.ts";
export { lineFinder } from "./files/line-finder.ts";
export { importedFiles } from "./files/import-paths.ts";
export { pageTemplate } from "./deploy/inline-html.ts";
export type { ProjectView } from "./reports/inspect.ts";
export type { FilePart } from "./sources/layer-reader.ts";
export { lazy } from "./files/lazy.ts";
export { lossWarnings } from "./load/load-env.ts";
export { readSettings } from "./load/load-options.ts";
export { assembleSources } from "./load/load-sources.ts";
export { type BuiltConfig, MANIFEST, type Manifest } from "./deploy/manifest.ts";
export { readMountedFile } from "./files/mounted-file.ts";
export { envFolder } from "./options/env-folder.ts";
export { checkOptions, checkSharedOptions } from "./options/option-rules.ts";
export {
  type FetchOption,
  knownPrefixes,
  type ModifierOption,
  namedFiles,
  type Options,
  type SourceOption,
} from "./options/options.ts";
export { projectSchema } from "./deploy/project-schema.ts";
export { documentStamp } from "./sources/public-folder.ts";
export { readOptions } from "./options/read-options.ts";
export { replaceFiles } from "./files/replace-files.ts";
export { schemaLookup } from "./options/schema-at.ts";
export { readSchemas, schemaFiles, type Schemas } from "./options/schema-file.ts";
export { readProjectSettings, resolveSettings, type ShelveOption } from "./shelve/settings.ts";
export { shelveLayer } from "./shelve/source.ts";
export { readJson } from "./formats/json-text.ts";
export { readText } from "./files/text-file.ts";
export { fileWatcher, watchFiles } from "./files/watch-files.ts";
export { documentAnswer, type ServedDocument } from "./hosting/document-answer.ts";
export { createPrivacy, type Privacy } from "./hosting/privacy.ts";
export {
  type AddOverrides,
  createPushedOverrides,
  hasLiteralServerFile,
  type PushedOverrides,
  serverSourcesBelow,
  sourcesBelow,
} from "./hosting/pushed-overrides.ts";
export { READ_TOKEN } from "./hosting/read-token.ts";
export { documentText, perChange, warnOfUnknownKeys } from "./hosting/served-store.ts";
export { type BuildRecord, buildRecordOf, bundleSources } from "./deploy/build-record.ts";
export { fromJsonSchema } from "./json-schema/check.ts";
export { unknownRuleKeysWarning } from "./deploy/unknown-warning.ts";
export { ruleSource, withoutRules } from "./rules/rule-layers.ts";
export { judgeRules, type RuleFindings } from "./rules/try-rules.ts";
export { ignoredRules, issueWarning, misspeltIssues } from "./rules/unread-rules.ts";
export { exposedByRules } from "./deploy/public-source.ts";
