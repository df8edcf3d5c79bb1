// Runs in the browser, in development only.
import type { RootStore, Source, Tree } from "@signalconf/core";

interface Held {
  store: RootStore;
  /** Those of the newest run of the module. */
  sources: Source[];
  /** Settles once the last edit has been applied. */
  edited?: Promise<Tree>;
}

const pages = new Map<string, Held & { shape: string }>();

/** The modules that took the first answers or snapshot are run again, and must get the new ones. */
function applyEdit(held: Held): void {
  const { store } = held;
  const refreshed = store.status.peek().refresh();
  for (const entry of store.entries)
    entry.firstAnswer = entry.source.watch ? refreshed.then(() => entry.answer ?? {}) : entry.source.load();
  held.edited = store.first() && refreshed.then(() => store.snapshot.peek()!);
}

/**
 * Keeps a page's store when Next runs its module again after an edit, so that components keep their state.
 * `shape` differs after an edit that an open store cannot take, such as one of the schema.
 */
export function hotStore(
  key: string,
  shape: string,
  sources: Source[],
  create: (sources: Source[]) => RootStore,
): RootStore {
  const known = pages.get(key);
  if (known?.shape === shape) {
    known.sources = sources;
    applyEdit(known);
  } else if (known) location.reload();
  else {
    const newest = (position: number): Source =>
      (pages.get(key)?.sources ?? sources)[position] ?? sources[position]!;
    // A document is fetched again, and needs no new source.
    const store = create(
      sources.map((source, position) =>
        source.watch ? source : { ...source, load: () => newest(position).load() },
      ),
    );
    const ready = (): Promise<Tree> => pages.get(key)!.edited ?? store.ready();
    pages.set(key, { shape, sources, store: { ...store, ready } });
  }
  return pages.get(key)!.store;
}
