import type { Engine } from "./engine.ts";
import { sourceError } from "./error.ts";
import { ownAnswer } from "./own.ts";
import { withoutDirectives } from "./parts.ts";
import { type Segments, valueAt } from "./path.ts";
import type { Answer } from "./source.ts";
import { type ConfigStore, storeOf } from "./store.ts";

/** The store of `~config/server`. Invalid config stops a server when it starts, not at some later request. */
export function serverStore(engine: Engine): ConfigStore {
  if (engine.state.status === "error") throw engine.state.error!;
  return storeOf(engine);
}

/** What a config module holds: its default export or else all its exports, and the result if that is a function. */
export function moduleValues(exports: unknown, name: string, envName?: string): unknown {
  const { default: main } = (exports ?? {}) as { default?: unknown };
  const held =
    main ??
    (Object.prototype.toString.call(exports) === "[object Module]" ? { ...(exports as object) } : exports);
  const values: unknown =
    typeof held === "function" ? (held as (context: object) => unknown)({ envName }) : held;
  if (!(values instanceof Promise)) return values;
  values.catch(() => {});
  throw sourceError(
    "malformed",
    name,
    "expected an object, got a promise: config files are read at once, so load this through `sources`",
  );
}

/** The values of a server-only module, or of a block of it. It runs when the server does so that it reads that environment. */
export const moduleAnswer = (
  exports: unknown,
  name: string,
  envName?: string,
  block: Segments = [],
): Answer =>
  ownAnswer(withoutDirectives(valueAt(moduleValues(exports, name, envName || undefined), block)), name, true);
