// For our other packages. Not public API.
export * from "./index.ts";
export type { Checks, CheckStep } from "./check/check-step.ts";
export { inputJsonSchema, type JsonSchema } from "./check/json-schema.ts";
export { schemaCheck, toSnapshot } from "./check/schema-check.ts";
export {
  type DescribedSchema,
  describeSchema,
  factsOf,
  isSchema,
  issuePath,
  issuesOf,
} from "./check/schema-facts.ts";
export { missingIssue } from "./check/schema-issues.ts";
export { declaredTypes, schemaTypesOf } from "./check/schema-types.ts";
export { scrub } from "./check/scrub.ts";
export { secrecyOf } from "./check/secrecy.ts";
export { hiddenLeaves, matchesGlobs, redact, REDACTED } from "./check/sensitive.ts";
export { unknownKeyIssue, unknownKeyIssues, unknownPaths } from "./check/unknown-keys.ts";
export { acceptedEncodings, MIN_COMPRESSED_BYTES } from "./documents/accept-encoding.ts";
export { type DocumentOptions, documentSource } from "./documents/document-source.ts";
export { matchesTag, revalidatingFetch } from "./documents/etag.ts";
export { createFetchSource } from "./documents/fetch-source.ts";
export { livePageSources } from "./documents/live-page.ts";
export { serviceDocument } from "./documents/live-source.ts";
export { followService, withLive } from "./documents/live.ts";
export { parseDocument } from "./documents/parse-document.ts";
export { patchText } from "./documents/patches.ts";
export { mergeTrees } from "./merge/defu.ts";
export type { Fault, Part } from "./merge/layer.ts";
export { mergeLayers } from "./merge/merge-layers.ts";
export { mergeParts } from "./merge/merge-parts.ts";
export { RULES, rulesPosition, withRulesOf } from "./merge/rules-key.ts";
export { withoutServerKeys } from "./merge/server-keys.ts";
export { withTypedText } from "./merge/typed-text.ts";
export { ANY_KEY, commonType, leafPaths, shapeOf } from "./merge/types.ts";
export { editDistance } from "./options/edit-distance.ts";
export { optionAdvice, type OptionNames, unknownOptions, warnOfUnknown } from "./options/unknown-options.ts";
export { refuseSecrets } from "./page/context-secrets.ts";
export { heldStore } from "./page/held-store.ts";
export { cookieId, ID_COOKIE, idCookie, idInCookies, YEAR_IN_SECONDS } from "./page/id-cookie.ts";
export { type Page, pageScript, pageScripts } from "./page/page-scripts.ts";
export { visitAttribute } from "./page/page-visit.ts";
export { PRERENDERED, prerenderedSnapshot, prerenderedText } from "./page/prerendered-store.ts";
export { scriptsHtml } from "./page/scripts-html.ts";
export { servedLayers } from "./page/served-layers.ts";
export type { SentVisit, Visits } from "./page/visit-store.ts";
export type { Resolved, Steps } from "./resolve/evaluate.ts";
export { explainer, partLocator } from "./resolve/explain.ts";
export { resolveOnce } from "./resolve/resolve-once.ts";
export { partSetBy, runtimeLayer } from "./resolve/runtime-layer.ts";
export { randomId, storedId } from "./rules/visitors/anonymous-id.ts";
export { bucketOf } from "./rules/matching/bucket.ts";
export { type GoodRule, MAX_RULES } from "./rules/check-rules.ts";
export { isDeeperThan, MAX_CONDITION_DEPTH } from "./rules/matching/condition.ts";
export { type Context, copyContext } from "./rules/visitors/context.ts";
export { OPERATORS } from "./rules/matching/operators.ts";
export { layersWithRules, type Outcome, ruleAt, rulesInEffect } from "./rules/outcome.ts";
export { renderedVisit } from "./rules/visitors/rendered-visit.ts";
export { issuesTogether } from "./rules/check-together.ts";
export { ruleDoubts } from "./rules/matching/condition-doubts.ts";
export { resolveFor } from "./rules/resolve-for.ts";
export { periodOf } from "./rules/matching/rule.ts";
export { rulesUrl } from "./rules/rules-url.ts";
export { sharedVisitorSource } from "./rules/visitors/shared-visitor.ts";
export { nextChange, withRules } from "./rules/rules-step.ts";
export { visitorSource } from "./rules/visitors/visitor-source.ts";
export { copyAnswer } from "./sources/copy-answer.ts";
export { withRefresh } from "./sources/refresh.ts";
export { refuseKeys } from "./sources/refuse-keys.ts";
export { type Answer, type Refused, replaying, type Source, type SourceLayer } from "./sources/source.ts";
export { stripPrefix } from "./sources/strip-prefix.ts";
export { publicSource, toSource } from "./sources/user-source.ts";
export type { Visit, Visitor } from "./sources/visitor.ts";
export { toConfigStore } from "./store/config-store.ts";
export { createStore, type RootStore } from "./store/create-store.ts";
export { refOf } from "./store/formats.ts";
export { onChange } from "./store/on-change.ts";
export { select, selectedPath, type Selection } from "./store/select.ts";
export { layersOf, settledStatus, type Store, storeOf } from "./store/store.ts";
export { type Change, changesOf, withEdits, withoutPaths, withValueAt } from "./values/change-list.ts";
export { decodeText } from "./values/decode.ts";
export { isEqual } from "./values/diff.ts";
export { isError, once, printWarning, sourceError } from "./values/error.ts";
export { freeze } from "./values/freeze.ts";
export { attributeText, scriptText } from "./values/html-text.ts";
export { share } from "./values/share.ts";
export { isExactNumber, parseJson } from "./values/json.ts";
export { after, allOf, deferred, type Maybe, mayGoUnheard } from "./values/maybe.ts";
export { indexPaths, type PathIndex } from "./values/path-index.ts";
export type { PathOf, ValueAt } from "./values/path-types.ts";
export { isWithin, nest, type Path, type Segments, splitKey, valueAt } from "./values/path.ts";
export {
  child,
  isArray,
  isEmpty,
  isObject,
  isScalar,
  isTree,
  kindOf,
  mapTree,
  MAX_BYTES,
  MAX_DEPTH,
  type Tree,
} from "./values/tree.ts";
export { fileOfUrl, isFullUrl, pathOfUrl } from "./values/url.ts";
export { type ExpandRules, fillVariables, withExpansion } from "./variables/expand.ts";
export { leftoverWarning } from "./variables/leftovers.ts";
export { pathsNamed, variableName } from "./variables/names.ts";
export { MAX_SUGGESTIONS, similarKey } from "./variables/nearest-key.ts";
export { parseUnknown } from "./variables/parse-unknown.ts";
export { countedVariables, entriesToValues } from "./variables/read-variables.ts";
export type { EnvRules } from "./variables/rules.ts";
export { unsetKeys } from "./variables/unset-keys.ts";
export { readGlobal, variablesSource, type VariablesSource } from "./variables/variables-source.ts";
export { warnOnce } from "./variables/variables-source.ts";
export { type OverrideChange, overrideChanges } from "./values/override-changes.ts";
