import fs from "node:fs";

/**
 * Gives each path its new content, or deletes it for `undefined`. All are written beside their targets before the
 * first is renamed into place, so a reader never sees half a file, and a full disk changes none.
 */
export function replaceFiles(contents: ReadonlyMap<string, Uint8Array | string | undefined>): void {
  const drafts = new Map<string, string>();
  try {
    for (const [path, content] of contents) {
      if (content === undefined) continue;
      const old = fs.statSync(path, { throwIfNoEntry: false });
      // node:crypto is slow to load, and "wx" refuses a name that is taken.
      const draft = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
      drafts.set(path, draft);
      fs.writeFileSync(draft, content, { mode: old ? 0o600 : 0o666, flag: "wx", flush: true });
      if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
      if (old) fs.chmodSync(draft, old.mode);
    }
    for (const path of contents.keys())
      if (drafts.has(path)) fs.renameSync(drafts.get(path)!, path);
      else fs.rmSync(path, { force: true });
  } finally {
    for (const draft of drafts.values()) fs.rmSync(draft, { force: true });
  }
}
