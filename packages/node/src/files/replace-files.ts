import fs from "node:fs";

/** A failure of `replaceFiles`. `target` is the file that could not be replaced. */
export type ReplaceError = NodeJS.ErrnoException & { target: string };

// node:crypto is slow to load, and a name that is taken is refused.
const besides = (path: string): string => `${path}.${Math.random().toString(36).slice(2)}.tmp`;

function writeDraft(draft: string, path: string, content: Uint8Array | string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  fs.writeFileSync(draft, content, { mode: old ? 0o600 : 0o666, flag: "wx", flush: true });
  if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
  if (old) fs.chmodSync(draft, old.mode);
}

function backUp(backup: string, path: string): void {
  try {
    fs.linkSync(path, backup);
  } catch {
    // Not every file system has links, and none reaches across a mount.
    writeDraft(backup, path, fs.readFileSync(path));
  }
}

/**
 * Gives each path its new content, or deletes it for `undefined`. All are written beside their targets before the
 * first is renamed into place, so a reader never sees half a file. If one fails, those before it are put back.
 */
export function replaceFiles(contents: ReadonlyMap<string, Uint8Array | string | undefined>): void {
  const steps = [...contents].map(([path, content], index) => ({
    path,
    content,
    draft: besides(path),
    // Nothing can fail after the last step.
    backup:
      index < contents.size - 1 && fs.lstatSync(path, { throwIfNoEntry: false }) ? besides(path) : undefined,
  }));
  const done: typeof steps = [];
  let target = "";
  try {
    for (const { path, content, draft, backup } of steps) {
      target = path;
      if (content !== undefined) writeDraft(draft, path, content);
      if (backup) backUp(backup, path);
    }
    for (const step of steps) {
      target = step.path;
      if (step.content === undefined) fs.rmSync(step.path, { force: true });
      else fs.renameSync(step.draft, step.path);
      done.push(step);
    }
  } catch (error) {
    for (const { path, backup } of done.reverse())
      if (backup) fs.renameSync(backup, path);
      else fs.rmSync(path, { force: true });
    throw Object.assign(error as Error, { target });
  } finally {
    for (const spare of steps.flatMap(({ draft, backup }) => [draft, backup ?? []].flat()))
      if (fs.lstatSync(spare, { throwIfNoEntry: false })) fs.rmSync(spare);
  }
}
