// For generated modules. Not public API.
export { bindComposables, type UseConfig } from "./composables.ts";
export { createPageComposables } from "./page-composables.ts";
