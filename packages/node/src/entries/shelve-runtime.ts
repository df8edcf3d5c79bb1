// For generated modules, and for the process in which a build asks Shelve. Not public API.
export { requestVariables } from "../shelve/request.ts";
export { remoteShelve, shelveLayer } from "../shelve/source.ts";
