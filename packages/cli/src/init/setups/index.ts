import { nextSetup } from "./next.ts";
import type { Setup } from "./setup.ts";

export const SETUPS: Setup[] = [nextSetup];
