// For our other packages. Not public API.
export { checkEntries, checkObject, type Reading } from "./create/check.ts";
export { type Entry, objectEntries, type Variable } from "./create/entries.ts";
export { buildEnv } from "./create/create-env.ts";
export { definitionOf, entriesOf, heldDefinition } from "./create/definition.ts";
export { exposedText } from "./create/exposed-text.ts";
export { usableOptions } from "./create/options.ts";
export { fixedDefault, partsOf } from "./create/schema-parts.ts";
export { outputJsonSchema, type Traits } from "./fields/field-schema.ts";
export type { Checked, Env, EnvDefinition } from "./create/types.ts";
export { LISTENER, type Listener } from "./create/definition.ts";
