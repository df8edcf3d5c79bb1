import type { Engine } from "./engine.ts";
import { countedVariables } from "./env-layer.ts";
import type { VariablesSource } from "./env-source.ts";
import { isError } from "./error.ts";
import type { Answer } from "./source.ts";
import type { Tree } from "./tree.ts";

/** What `~config/ref` gives: a store's `current` and `ready`, and nothing else. */
export const refOf = <T>(store: { current: T | null; ready: Promise<T> }): typeof store => ({
  get current() {
    return store.current;
  },
  get ready() {
    return store.ready;
  },
});

/** A copy of what a source first answered, for `~config/raw`. A document that may be missing is then empty. */
export function rawAnswer(engine: Engine, index: number): Tree | Promise<Tree> {
  const unwrap = (answer: Answer): Tree | Promise<Tree> => {
    if (!isError(answer)) return structuredClone(answer);
    return engine.sources[index]!.optional && /absent|unreach/.test(answer.code)
      ? {}
      : Promise.reject(answer);
  };
  const answer = engine.answers![index]!;
  const raw = answer instanceof Promise ? answer.then(unwrap) : unwrap(answer);
  if (raw instanceof Promise) raw.catch(() => {});
  return raw;
}

/** The variables that a source read when it ran, without those that are not config, over the build's. */
export function rawVariables(engine: Engine, index: number, built: Tree): Tree | Promise<Tree> {
  const counted = (): Tree => {
    const { reading } = engine.sources[index] as VariablesSource;
    return {
      ...built,
      ...countedVariables(reading!, engine.answers![index] as Tree),
    };
  };
  if (engine.snapshot) return counted();
  const raw = engine.ready.then(counted);
  raw.catch(() => {});
  return raw;
}
