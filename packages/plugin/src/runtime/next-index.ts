// What the code generated for Next's server imports. Not public API.
export { configStoreOf, printAndNote, publicStore, serverOnlyStore } from "./next-app.ts";
export { nextServer } from "./next-server.ts";
export { scriptsRequiring, shellScripts } from "./next-static-pages.ts";
export { nextChecks, nextVariables } from "./next-variables.ts";
