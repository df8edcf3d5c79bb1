import type { Engine } from "./engine.ts";

/** A registered symbol, so that a store from one copy of the package works with the hooks of another. */
export const ENGINE: symbol = Symbol.for("signalconf");

/** Generated modules pass the engine itself where users pass a store. */
export const engineOf = (store: object): Engine =>
  (store as Record<symbol, Engine>)[ENGINE] ?? (store as Engine);
