// Node's modules are asked for when needed, so that a server bundle builds for any runtime.

/** Not Node's own type, which would make every user of our types install those of Node. */
export interface FileStat extends Record<"dev" | "ino" | "size" | "mtimeNs" | "ctimeNs" | "ctimeMs", bigint> {
  isFile: () => boolean;
}

export function hasFiles(): boolean {
  const { getBuiltinModule, versions } = (globalThis.process as Partial<NodeJS.Process> | undefined) ?? {};
  // Next's edge runtime has each function of `process`, and throws when one is called.
  return !!getBuiltinModule && !!versions;
}

/** Nothing for a file that is missing or forbidden, or for a path that no file can have. */
export function statOf(path: string): FileStat | undefined {
  try {
    return process.getBuiltinModule("node:fs").statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Differs whenever the file does, at far less cost than reading it. Reading a named pipe changes its times. */
export function stampOf(path: string): string {
  const stat = statOf(path);
  return stat?.isFile() ? `${stat.ino} ${stat.size} ${stat.mtimeNs} ${stat.ctimeNs}` : `${stat?.ino}`;
}
