// For generated modules. Not public API.
export { bindComposables } from "./composables.ts";
export { createPageComposables } from "./page-composables.ts";
