import { type ConfigStore, storeOf } from "@signalconf/core";
import type { ConfigHooks } from "./hooks.ts";
import { createPageHooks } from "./page-hooks.ts";

export type { ConfigHooks };

/** Binds React hooks to a store. They need no provider. */
export const createConfigHooks = <T>(store: ConfigStore<T>): ConfigHooks<T> =>
  createPageHooks(storeOf(store));
