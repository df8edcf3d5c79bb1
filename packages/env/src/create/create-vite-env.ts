import { processEnv } from "../fields/platform.ts";
import { fromDefinition } from "./create-env.ts";
import type { Checked, Env, EnvDefinition } from "./types.ts";

/** `createEnv` with the prefix `VITE_`. By default it reads `import.meta.env` over `process.env`. */
export const createViteEnv = <const Definition extends Omit<EnvDefinition, "clientPrefix">>(
  definition: Definition & Checked<Definition, "VITE_">,
): Env<Definition> =>
  fromDefinition({ clientPrefix: "VITE_", ...definition }, "createViteEnv()", [
    processEnv(),
    (import.meta as { env?: object }).env,
  ]) as Env<Definition>;
