// The imports that are neither the store itself nor hooks.
import type { Answer } from "../sources/source.ts";
import { isError, isMissing } from "../values/error.ts";
import { after, type Maybe, mayGoUnheard } from "../values/maybe.ts";
import type { Tree } from "../values/tree.ts";
import { countedVariables } from "../variables/read-variables.ts";
import type { VariablesSource } from "../variables/variables-source.ts";
import { type ConfigStore, toConfigStore } from "./config-store.ts";
import type { RootStore } from "./create-store.ts";
import type { Store } from "./store.ts";

/** What `~config/ref` gives: a store's `current` and `ready`, and nothing else. */
export const refOf = <T>(store: { current: T | null; ready: Promise<T> }): typeof store => ({
  get current() {
    return store.current;
  },
  get ready() {
    return store.ready;
  },
});

/** The store of `~config/server`. Invalid config stops a server when it starts, not at some later request. */
export function serverStore(store: Store): ConfigStore {
  const { status, error } = store.status.peek();
  if (status === "error") throw error!;
  return toConfigStore(store);
}

/** A copy of what a source first answered, for `~config/raw`. A document that may be missing is then empty. */
export function rawAnswer(store: RootStore, position: number): Maybe<Tree> {
  const { source, firstAnswer } = store.entries[position]!;
  const raw = after(firstAnswer!, (answer: Answer): Maybe<Tree> => {
    if (!isError(answer)) return structuredClone(answer);
    return source.optional && isMissing(answer) ? {} : Promise.reject(answer);
  });
  return raw instanceof Promise ? mayGoUnheard(raw) : raw;
}

/** The variables that a source read when it ran, without those that are not config, over the build's. */
export function rawVariables(store: RootStore, position: number, built: Tree): Maybe<Tree> {
  const { source, firstAnswer } = store.entries[position]!;
  function counted(): Tree {
    const reading = (source as VariablesSource).reading!()!;
    return { ...built, ...countedVariables(reading, firstAnswer as Tree) };
  }
  return store.first() ? counted() : mayGoUnheard(store.ready().then(counted));
}
