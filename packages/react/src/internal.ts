// For generated modules. Not public API.
export { createBrowserHooks } from "./hooks.ts";
export { createPageHooks } from "./page-hooks.ts";
export { withReadNotes, withWrittenNotes } from "./part-hooks.ts";
export { withVisitorProvider } from "./visitor-hooks.ts";
