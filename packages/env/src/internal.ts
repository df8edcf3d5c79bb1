// For our other packages. Not public API.
export { checkEntries, checkObject, type Reading } from "./create/check.ts";
export type { Variable } from "./create/definition.ts";
export { buildEnv } from "./create/create-env.ts";
export { definitionOf, entriesOf } from "./create/definition.ts";
export { outputJsonSchema } from "./fields/field-schema.ts";
export type { Checked, Env, EnvDefinition } from "./create/types.ts";
