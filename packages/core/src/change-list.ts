import { diff } from "./changes.ts";
import { valueAt } from "./path.ts";
import { isObject } from "./tree.ts";

export interface Change {
  path: string[];
  written: unknown;
  before: unknown;
}

/** The places where `written` differs from `base`. */
export function changesOf(base: unknown, written: unknown, path: string[] = []): Change[] {
  if (!diff(base, written)) return [];
  if (!isObject(written) || !(isObject(base) || (base === undefined && Object.keys(written).length)))
    return [{ path, written, before: base }];
  return Object.keys({ ...base, ...written }).flatMap((key) =>
    changesOf(valueAt(base, [key]), valueAt(written, [key]), [...path, key]),
  );
}
