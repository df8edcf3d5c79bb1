// For our other packages and for generated modules, which always come from the same release. Not public API.
export * from "./index.ts";
export { changesOf, withValueAt } from "./change-list.ts";
export { diff } from "./changes.ts";
export { type CheckedEngine, type CheckedOptions, createCheckedEngine, createChecker } from "./checked.ts";
export { isExactNumber, parseJson } from "./convert.ts";
export { decodeText } from "./decode.ts";
export { type DocumentOptions, documentSource } from "./document-source.ts";
export { parseDocument } from "./document.ts";
export { engineOf } from "./engine-of.ts";
export { createEngine, type Engine, settledState, stopEngine } from "./engine.ts";
export { changedValues, type ExpandRules, fillVariables, withExpansion } from "./env-expand.ts";
export { countedVariables, type EnvRules, parseUnknown, toLayer } from "./env-layer.ts";
export { leafPaths, pathsNamed, similarKey, variableName } from "./env-names.ts";
export { readGlobal, variablesSource, type VariablesSource, warnOnce } from "./env-source.ts";
export { isError, printWarning, sourceError } from "./error.ts";
export { matchesTag, revalidatingFetch } from "./etag.ts";
export { ANY_KEY } from "./expected.ts";
export { explainLayers, mentions } from "./explain.ts";
export { createFetchSource } from "./fetch-source.ts";
export { rawAnswer, rawVariables, refOf } from "./formats.ts";
export { freeze } from "./freeze.ts";
export { attributeText, scriptText } from "./html-text.ts";
export { inputJsonSchema, type JsonSchema } from "./json-schema.ts";
export { STATE } from "./listeners.ts";
export { serviceDocument } from "./live-source.ts";
export { withLive } from "./live.ts";
export { after, allOf, type Maybe } from "./maybe.ts";
export { mergePatch } from "./merge-patch.ts";
export { mergeLayers, mergePlain } from "./merge.ts";
export { ownAnswer } from "./own.ts";
export { heldEngine, type Page, pageOf, pageScripts } from "./page-scripts.ts";
export { pageSnapshot } from "./page-snapshot.ts";
export { pageSources } from "./page-source.ts";
export { mergeParts, type Part, withoutDirectives } from "./parts.ts";
export { isWithin, nest, type Path, type Segments, valueAt } from "./path.ts";
export { withPersistence } from "./persist.ts";
export { withRefresh } from "./refresh.ts";
export { requiring, withTypes } from "./required.ts";
export { runtimeLayer } from "./runtime-layer.ts";
export { type DescribedSchema, describeSchema, factsOf, isSchema } from "./schema-facts.ts";
export { missingIssue } from "./schema-issues.ts";
export { schemaRules, schemaTypes, useSchemaTypes } from "./schema-types.ts";
export { scrub } from "./scrub.ts";
export { type Checks, secrecyOf } from "./secrecy.ts";
export { select, type Selection, selectionId } from "./select.ts";
export { hiddenLeaves, matchesGlobs, protect, redact, REDACTED } from "./sensitive.ts";
export { shapeOf, withoutServerKeys } from "./server-keys.ts";
export { moduleAnswer, moduleValues, serverStore } from "./server-store.ts";
export { share } from "./snapshot.ts";
export { type Answer, type Source, replaying } from "./source.ts";
export { storeOf } from "./store.ts";
export { stripPrefix } from "./strip-prefix.ts";
export {
  child,
  isArray,
  isObject,
  isScalar,
  isTree,
  kindOf,
  MAX_BYTES,
  MAX_DEPTH,
  type Tree,
} from "./tree.ts";
export type { PathOf, ValueAt } from "./types.ts";
export { unknownKeyIssue, unknownPaths } from "./unknown-keys.ts";
export { fileOfUrl, isFullUrl, pathOfUrl } from "./url.ts";
export { publicSource, toSource } from "./user-source.ts";
export { issuePath } from "./validate.ts";
