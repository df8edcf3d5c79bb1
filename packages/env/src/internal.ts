// For our other packages. Not public API.
export { checkEntries, checkObject, type Reading, type Variable } from "./check.ts";
export { buildEnv } from "./create-env.ts";
export { definitionOf, entriesOf } from "./definition.ts";
export { outputJsonSchema } from "./field-schema.ts";
export type { Checked, Env, EnvDefinition } from "./types.ts";
