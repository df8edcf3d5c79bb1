import type { Engine } from "./engine.ts";
import { ownAnswer } from "./own.ts";
import type { Answer } from "./source.ts";
import { type ConfigStore, storeOf } from "./store.ts";

/** The store of `~config/server`. Invalid config stops a server when it starts, not at some later request. */
export function serverStore(engine: Engine): ConfigStore {
  if (engine.state.status === "error") throw engine.state.error!;
  return storeOf(engine);
}

/** The values of a server-only module, which runs when the server does so that it reads that environment. */
export const moduleAnswer = (exports: { default?: unknown }, name: string): Answer =>
  ownAnswer(exports.default ?? { ...exports }, name);
