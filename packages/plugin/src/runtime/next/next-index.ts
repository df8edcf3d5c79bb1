// What the code generated for Next's server imports. Not public API.
export { configStoreOf, printAndNote, publicStore, serverOnlyStore } from "./next-app.ts";
export { nextVisitorSource } from "./next-request.ts";
export { appRouter, pagesRouter } from "./next-routers.ts";
export { nextServer } from "./next-server.ts";
export { scriptsRequiring, shellScripts } from "./next-static-pages.ts";
export { nextChecks, nextVariables } from "./next-variables.ts";
