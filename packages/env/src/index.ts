export { ConfigError } from "@signalconf/core";
export { createEnv, createNextEnv } from "./create-env.ts";
export { createViteEnv } from "./create-vite-env.ts";
export { field } from "./field.ts";
export type { Field, FieldOptions } from "./field-schema.ts";
export { neonVercel, supabaseVercel, upstashRedis, vercel, vite } from "./presets.ts";
export type { Env, EnvDefinition } from "./types.ts";
