import { nextSetup } from "./next.ts";
import { reactRouterSetup } from "./react-router.ts";
import type { Setup } from "./setup.ts";
import { svelteKitSetup } from "./sveltekit.ts";

export const SETUPS: Setup[] = [nextSetup, reactRouterSetup, svelteKitSetup];
