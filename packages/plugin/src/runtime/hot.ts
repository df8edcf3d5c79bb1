// Runs in the browser, in development only.
import { createStore, isEqual, type Source, type Store, type Tree } from "@signalconf/core";

/** Sent by a page when it starts, with its store's id. The server answers with an `Edit`. */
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

function toEditable(source: Source): Source & { edit: (values: Tree) => void } {
  let edited: Tree | undefined;
  let push: (values: Tree) => unknown;
  return {
    ...source,
    // A fixed source would answer `refresh()` with the values that the page was loaded with.
    load: () => (source.watch ? undefined : edited) ?? source.load(),
    watch(update) {
      push = update;
      return source.watch?.(update);
    },
    edit(values) {
      edited = values;
      push(values);
    },
  };
}

/** A store that takes the dev server's edits as pushes, so that components keep their state. */
export function createHotStore(
  sources: Source[],
  options: Parameters<typeof createStore>[1],
  hot: Hot | undefined,
  id: string,
): Store {
  const editable = sources.map(toEditable);
  const store = createStore(editable, options);

  function take(values: Tree, position: number): void {
    const entry = store.entries[position]!;
    if (!sources[position]!.watch && isEqual(entry.firstAnswer, values)) return;
    // Modules that took the first answer or snapshot are run again, and must get these.
    entry.firstAnswer = values;
    editable[position]!.edit(values);
    const snapshot = store.snapshot.peek();
    if (snapshot) store.setFirst(snapshot);
  }

  hot?.on(EDIT, (edit) => {
    if (edit.id !== id) return;
    for (const [position, values] of edit.values.entries()) if (values) take(values, position);
  });
  hot?.on(FIXED, () => {
    const overlay = (globalThis.document as Document | undefined)?.querySelector("vite-error-overlay");
    (overlay as { close?: () => void } | null | undefined)?.close?.();
  });
  hot?.send(HELLO, id);
  return store;
}
