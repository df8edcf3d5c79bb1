import { changesOf, isEqual, isObject, type Tree, valueAt, withValueAt } from "@signalconf/core";
import { readVersioned } from "./manifest.ts";

/** What `emit` has laid over a document, kept beside it so that the next run can take it off again. Later releases must read version 1. */
export interface EmitRecord {
  version: 1;
  /** The document as it was deployed. */
  base: Tree;
  written: Tree;
}

export const recordPath = (documentPath: string): string => documentPath.replace(/[^/\\]*$/, ".$&.emitted");

/** `document` without what the last `emit` put there. A value that was edited since then stays. */
export function withoutEmitted(document: Tree, documentPath: string): Tree {
  const fits = ({ base, written }: Tree): boolean => isObject(base) && isObject(written);
  const remedy = "deploy the document again and delete this file";
  const record = readVersioned(recordPath(documentPath), remedy, fits) as EmitRecord | undefined;
  if (!record) return document;
  if (isEqual(document, record.written)) return record.base;
  return changesOf(record.base, record.written).reduce(
    (tree, { path, written, before }) =>
      !isEqual(valueAt(tree, path), written) ? tree : withValueAt(tree, path, before),
    document,
  );
}
