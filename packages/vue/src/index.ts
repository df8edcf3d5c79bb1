import { type ConfigStore, storeOf } from "@signalconf/core";
import type { ConfigComposables, ConfigRef } from "./composables.ts";
import { createPageComposables } from "./page-composables.ts";

export type { ConfigComposables, ConfigRef };

/** Binds Vue composables to a store. They need no plugin. */
export const createConfigComposables = <T>(store: ConfigStore<T>): ConfigComposables<T> =>
  createPageComposables(storeOf(store));
