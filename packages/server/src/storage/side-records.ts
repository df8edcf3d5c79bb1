/** What is kept beside the versions: when each build was served, what it takes, and each instance's open streams. */
export type RecordKind = "build" | "schema" | "streams";

/** Texts by kind and name. No version depends on them, so a fault here rejects and leaves the storage's state alone. */
export interface SideRecords {
  /** Whether other instances may read them while this one runs. */
  isShared: boolean;
  /** The time in milliseconds, by a clock that all instances share. */
  now: () => Promise<number>;
  names: (kind: RecordKind) => Promise<string[]>;
  read: (kind: RecordKind, name: string) => Promise<string | undefined>;
  write: (kind: RecordKind, name: string, text: string) => Promise<unknown>;
  remove: (kind: RecordKind, name: string) => Promise<unknown>;
}

/** The names behind `prefix` among `keys`. */
export const namesAfter = (prefix: string, keys: string[]): string[] =>
  keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));

export function memoryRecords(): SideRecords {
  const texts = new Map<string, string>();
  return {
    isShared: false,
    now: () => Promise.resolve(Date.now()),
    names: (kind) => Promise.resolve(namesAfter(`${kind}:`, [...texts.keys()])),
    read: (kind, name) => Promise.resolve(texts.get(`${kind}:${name}`)),
    write: (kind, name, text) => Promise.resolve(texts.set(`${kind}:${name}`, text)),
    remove: (kind, name) => Promise.resolve(texts.delete(`${kind}:${name}`)),
  };
}
