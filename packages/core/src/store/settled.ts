import type { ConfigStore } from "./config-store.ts";
import type { Store } from "./store.ts";

/** `store` once its first load has ended. A failure stays in the store, which a later load may mend. */
export async function settled<Given extends Store>(store: Given): Promise<Given> {
  await Promise.allSettled([store.ready()]);
  return store;
}

/** `store` once it has a snapshot. It rejects with a failed first load. */
export async function whenReady(store: ConfigStore): Promise<ConfigStore> {
  await store.ready;
  return store;
}
