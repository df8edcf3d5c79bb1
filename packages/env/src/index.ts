export { ConfigError } from "@signalconf/core";
export { createEnv, createNextEnv } from "./create/create-env.ts";
export { createViteEnv } from "./create/create-vite-env.ts";
export { field } from "./fields/field.ts";
export type { Field, FieldOptions } from "./fields/field-schema.ts";
export { neonVercel, supabaseVercel, upstashRedis, vercel, vite } from "./fields/presets.ts";
export type { Env, EnvDefinition } from "./create/types.ts";
