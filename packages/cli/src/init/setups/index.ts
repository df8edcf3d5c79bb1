import type { Setup } from "./setup.ts";

export const SETUPS: Setup[] = [];
