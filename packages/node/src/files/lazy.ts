import { createRequire } from "node:module";

/** Loads a heavy dependency on first use, without making its caller asynchronous. */
export const lazy = <Module>(name: string): Module => createRequire(import.meta.url)(name) as Module;
