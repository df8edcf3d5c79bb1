import { RULES } from "../merge/rules-key.ts";
import { type Change, changesOf, type Edit, withEdits } from "../values/change-list.ts";
import { isEqual } from "../values/diff.ts";
import { isArray, type Tree } from "../values/tree.ts";

/** A document, and the id that a stream gave it. */
export interface Versioned {
  id: string;
  values: Tree;
}

/** An edit with no value removes its key. JSON Merge Patch would take `null` for that, and here `null` is a value. */
interface Patch {
  from: string;
  edits: [path: string[], value?: unknown, isSplice?: true][];
}

type Splice = [start: number, removed: number, ...added: unknown[]];

/** How many items two lists have in common at their start. */
function commonLength(one: readonly unknown[], other: readonly unknown[]): number {
  const length = one.findIndex((item, index) => !isEqual(item, other[index]));
  return length < 0 ? one.length : length;
}

/** The list of rules may be long and changes one rule at a time, so its edit has only the items that take the place of others. */
function editOf({ path, before, written }: Change): Patch["edits"][number] {
  if (written === undefined) return [path];
  if (path[0] !== RULES || path.length > 1 || !isArray(before) || !isArray(written)) return [path, written];
  const start = commonLength(before, written);
  const end = commonLength(before.slice(start).reverse(), written.slice(start).reverse());
  const splice: Splice = [start, before.length - start - end, ...written.slice(start, written.length - end)];
  return [path, splice, true];
}

/** The text of the patch that turns `last` into `values`. */
export function patchText(last: Versioned, values: Tree): string {
  const edits = changesOf(last.values, values).map(editOf);
  return JSON.stringify({ from: last.id, edits } satisfies Patch);
}

/** The values that a patch makes of `last`. Nothing if it follows another document, or is damaged. */
export function patched(last: Versioned | undefined, text: string): Tree | undefined {
  try {
    const { from, edits } = JSON.parse(text) as Patch;
    if (last?.id !== from) return undefined;
    return withEdits(
      last.values,
      edits.map(([path, written, isSplice]): Edit => ({
        path,
        // A browser without `toSpliced` ends in the catch, and takes the whole document.
        written: isSplice ? (last.values[RULES] as unknown[]).toSpliced(...(written as Splice)) : written,
      })),
    );
  } catch {
    return undefined;
  }
}
