// `signalconf/internal`: what the plugin's generated modules call. They always come from the same release. Not public API.
export { requiredKeys } from "./check/required-keys.ts";
export { schemaCheck } from "./check/schema-check.ts";
export { documentSource } from "./documents/document-source.ts";
export { revalidatingFetch } from "./documents/etag.ts";
export { pageSources } from "./documents/inline-document.ts";
export { livePageSources } from "./documents/live-page.ts";
export { withLive } from "./documents/live.ts";
export { mergeParts } from "./merge/merge-parts.ts";
export { pageSnapshot } from "./page/page-snapshot.ts";
export { withPersistence } from "./sources/persist.ts";
export { withRefresh } from "./sources/refresh.ts";
export { stripPrefix } from "./sources/strip-prefix.ts";
export { toConfigStore } from "./store/config-store.ts";
export { createStore } from "./store/create-store.ts";
export { rawAnswer, rawVariables, refOf, serverStore } from "./store/formats.ts";
export { freeze } from "./values/freeze.ts";
export { changedValues, withExpansion } from "./variables/expand.ts";
export { readGlobal, variablesSource, warnOnce } from "./variables/variables-source.ts";
