import { child, isEqual, isObject, type Tree } from "@signalconf/core";
import { readVersioned } from "./manifest.ts";

/** What `emit` has laid over a document, kept beside it so that the next run can take it off again. Later releases must read version 1. */
export interface EmitRecord {
  version: 1;
  /** The document as it was deployed. */
  base: Tree;
  written: Tree;
}

export const recordPath = (documentPath: string): string => documentPath.replace(/[^/\\]*$/, ".$&.emitted");

/** `now` with each part that is still as it was `written` set back to that of `base`. */
function reverted(now: unknown, base: unknown, written: unknown): unknown {
  if (isEqual(now, written)) return base;
  if (!isObject(now) || !isObject(written) || !(base === undefined || isObject(base))) return now;
  const entries = Object.keys({ ...now, ...base })
    .map((key) => [key, reverted(child(now, key), child(base, key), child(written, key))] as const)
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 || base ? Object.fromEntries(entries) : undefined;
}

/** `document` without what the last `emit` put there. A value that was edited since then stays. */
export function withoutEmitted(document: Tree, documentPath: string): Tree {
  const fits = ({ base, written }: Tree): boolean => isObject(base) && isObject(written);
  const remedy = "deploy the document again and delete this file";
  const record = readVersioned(recordPath(documentPath), remedy, fits) as EmitRecord | undefined;
  return record ? (reverted(document, record.base, record.written) as Tree) : document;
}
