// Runs in the browser, in development only.
import type { RootStore, Source, Tree } from "@signalconf/core";

/** One state of the config files. */
export interface Edition {
  /** Names the import. */
  key: string;
  version: string;
  /** Differs after an edit that an open store cannot take, such as one of the schema. */
  shape: string;
}

interface Held extends Edition {
  store: RootStore;
  sources: Source[];
  /** Settles once the last edit has been applied. */
  edited?: Promise<Tree>;
}

const stores = new Map<string, Held>();

/** The modules that took the first answers or snapshot are run again, and must get the new ones. */
function applyEdit(held: Held): void {
  const { store } = held;
  const refreshed = store.status.peek().refresh();
  for (const entry of store.entries)
    entry.firstAnswer = entry.source.watch ? refreshed.then(() => entry.answer ?? {}) : entry.source.load();
  held.edited = store.first() && refreshed.then(() => store.snapshot.peek()!);
}

function open(edition: Edition, sources: Source[], create: (sources: Source[]) => RootStore): void {
  const newest = (position: number): Source | undefined => stores.get(edition.key)?.sources[position];
  // A document is fetched again, and needs no new source.
  const editable = (source: Source, position: number): Source =>
    source.watch ? source : { ...source, load: () => (newest(position) ?? source).load() };
  const store = create(sources.map(editable));
  const ready = (): Promise<Tree> => stores.get(edition.key)!.edited ?? store.ready();
  stores.set(edition.key, { ...edition, sources, store: { ...store, ready } });
}

/** Keeps a page's store when Next runs its module again after an edit, so that components keep their state. */
export function hotStore(
  edition: Edition,
  sources: Source[],
  create: (sources: Source[]) => RootStore,
): RootStore {
  const held = stores.get(edition.key);
  if (!held) open(edition, sources, create);
  else if (held.shape !== edition.shape) location.reload();
  else if (held.version !== edition.version) applyEdit(Object.assign(held, edition, { sources }));
  return stores.get(edition.key)!.store;
}
