import { changesOf, type Edit, withEdits } from "../values/change-list.ts";
import type { Tree } from "../values/tree.ts";

/** A document, and the id that a stream gave it. */
export interface Versioned {
  id: string;
  values: Tree;
}

/** An edit with no value removes its key. JSON Merge Patch would take `null` for that, and here `null` is a value. */
interface Patch {
  from: string;
  edits: [path: string[], value?: unknown][];
}

/** The text of the patch that turns `last` into `values`. */
export function patchText(last: Versioned, values: Tree): string {
  const edits = changesOf(last.values, values).map(({ path, written }): Patch["edits"][number] =>
    written === undefined ? [path] : [path, written],
  );
  return JSON.stringify({ from: last.id, edits } satisfies Patch);
}

/** The values that a patch makes of `last`. Nothing if it follows another document, or is damaged. */
export function patched(last: Versioned | undefined, text: string): Tree | undefined {
  try {
    const { from, edits } = JSON.parse(text) as Patch;
    if (!last || from !== last.id) return undefined;
    return withEdits(
      last.values,
      edits.map(([path, written]): Edit => ({ path, written })),
    );
  } catch {
    return undefined;
  }
}
