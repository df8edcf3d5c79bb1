import { isError, sourceError } from "./error.ts";
import { ownAnswer } from "./own.ts";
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

const engineSources = new WeakMap<object, () => Source>();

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
  engineSources.set(source, create);
  return source;
}

export function toSource(source: ConfigSource, index: number): Source {
  const create = engineSources.get(source);
  if (create) return create();
  const named: NamedSource =
    typeof source === "function"
      ? { name: `sources[${index}]`, load: source as () => object }
      : typeof (source as Partial<NamedSource> | undefined)?.load === "function"
        ? (source as NamedSource)
        : { name: `sources[${index}]`, load: () => source };
  const { name } = named;
  const own = (values: unknown): Answer => ownAnswer(values, name);
  const failed = (cause: unknown): Answer =>
    isError(cause) ? cause : sourceError("source-failed", name, `load() failed: ${String(cause)}`, { cause });

  return {
    name,
    load() {
      try {
        const values = named.load();
        return typeof (values as Partial<PromiseLike<object>> | undefined)?.then === "function"
          ? Promise.resolve(values).then(own).catch(failed)
          : own(values);
      } catch (cause) {
        return failed(cause);
      }
    },
    watch: (update) => named.watch?.(async (values) => update(values && own(values))),
  };
}
