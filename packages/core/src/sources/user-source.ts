import { isError, sourceError } from "../values/error.ts";
import type { Tree } from "../values/tree.ts";
import { copyAnswer } from "./copy-answer.ts";
import type { Answer, Source } from "./source.ts";

/** A source with a name for errors and `explain`, and a way to tell the store of changes. */
export interface NamedSource<T = object> {
  name: string;
  load: () => T | PromiseLike<T>;
  /** Call `update()` to have the sources loaded again, or `update(values)` to push. Returns how to stop. */
  watch?: (update: (values?: object) => Promise<boolean>) => (() => void) | void;
}

/** Where values come from: a plain object, a function that returns one (or a promise of one), or a named source. */
export type ConfigSource<T = object> = NamedSource<T> | (() => T | PromiseLike<T>) | T;

const builtIn = new WeakMap<object, () => Source>();

/** The public form of a built-in source. Each store gets its own instance, since sources keep state. */
export function publicSource(create: () => Source): NamedSource<Record<string, unknown>> {
  const direct = create();
  const source = {
    name: direct.name,
    async load() {
      const answer = await direct.load();
      if (isError(answer)) throw answer;
      return answer;
    },
  };
  builtIn.set(source, create);
  return source;
}

const hasMethod = (value: unknown, name: string): boolean =>
  typeof (value as Tree | undefined)?.[name] === "function";

function toNamedSource(source: ConfigSource, position: number): NamedSource {
  const name = `sources[${position}]`;
  if (typeof source === "function") return { name, load: source as () => object };
  return hasMethod(source, "load") ? (source as NamedSource) : { name, load: () => source };
}

/** The source behind an entry of a user's list. Whatever their code does or throws becomes an answer. */
export function toSource(source: ConfigSource, position: number): Source {
  const create = builtIn.get(source);
  if (create) return create();
  const named = toNamedSource(source, position);
  const { name } = named;
  let last: Tree | undefined;

  function toAnswer(values: unknown): Answer {
    const answer = copyAnswer(values, name, { last });
    if (!isError(answer)) last = answer;
    return answer;
  }

  const toFailure = (cause: unknown): Answer =>
    isError(cause) ? cause : sourceError("source-failed", name, `load() failed: ${String(cause)}`, { cause });

  return {
    name,
    load() {
      try {
        const values = named.load();
        if (!hasMethod(values, "then")) return toAnswer(values);
        return Promise.resolve(values).then(toAnswer).catch(toFailure);
      } catch (cause) {
        return toFailure(cause);
      }
    },
    watch: (update) => named.watch?.(async (values) => update(values && toAnswer(values))),
  };
}
