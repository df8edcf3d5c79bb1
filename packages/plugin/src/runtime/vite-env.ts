// Stands in for `signalconf/env` in Vite's server code. Vite processes this file alone, and leaves the rest to Node.
/* eslint-disable no-restricted-syntax -- only a bare name keeps the rest out of the server bundle, and so in one copy */
import { createViteEnv as create, type EnvDefinition } from "signalconf/internal/env";

export * from "signalconf/internal/env";

export function createViteEnv(definition: EnvDefinition = {}): object {
  const sources = [
    (globalThis as { process?: { env?: object } }).process?.env,
    (import.meta as { env?: object }).env,
  ];
  // The caller's types are those of `signalconf/env`, which have checked the names.
  return create({ ...definition, runtimeEnv: definition.runtimeEnv ?? sources } as object);
}
