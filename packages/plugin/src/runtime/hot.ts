// Runs in the browser, in development only.
import {
  type CheckedOptions,
  createCheckedEngine,
  createEngine,
  diff,
  type Engine,
  type Source,
  type Tree,
  useSchemaTypes,
} from "@signalconf/core";

/** Sent by a page when it starts, with its engine's id. The server answers with an `Edit`. */
export const HELLO = "signalconf:hello";
export const EDIT = "signalconf:edit";
export const FIXED = "signalconf:fixed";

export interface Edit {
  id: string;
  /** Each source's new values, or `null` to leave it alone. */
  values: (Tree | null)[];
}

interface Hot {
  on: (event: string, listener: (edit: Edit) => void) => void;
  send: (event: string, id: string) => void;
}

/** An engine that takes the dev server's edits as pushes, so that components keep their state. */
export function createHotEngine(
  sources: Source[],
  options: Parameters<typeof createEngine>[1] & CheckedOptions,
  hot: Hot | undefined,
  id: string,
): Engine {
  const pushes: ((values: Tree) => unknown)[] = [];
  const edited: Tree[] = [];
  // A source of variables reads the types from itself, not from its copy.
  useSchemaTypes(sources, options);
  const engine = (options.schema ? createCheckedEngine : createEngine)(
    sources.map((source, index) => ({
      ...source,
      // A fixed source would answer `refresh()` with the values that the page was loaded with.
      load: () => (source.watch ? undefined : edited[index]) ?? source.load(),
      watch: (update) => ((pushes[index] = update), source.watch?.(update)),
    })),
    options,
  );

  hot?.on(EDIT, (edit) => {
    if (edit.id !== id) return;
    edit.values.forEach((values, index) => {
      if (!values || (!sources[index]!.watch && !diff(engine.answers![index], values))) return;
      engine.answers![index] = edited[index] = values;
      pushes[index]!(values);
      // Modules that took the first snapshot are run again, and must get this one.
      if (engine.snapshot) engine.ready = Promise.resolve((engine.first = engine.snapshot));
    });
  });
  hot?.on(FIXED, () => {
    const overlay = (globalThis.document as Document | undefined)?.querySelector("vite-error-overlay");
    (overlay as { close?: () => void } | null | undefined)?.close?.();
  });
  hot?.send(HELLO, id);
  return engine;
}
