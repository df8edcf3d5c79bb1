import { readFileSync } from "node:fs";
import { isError, isObject, parseJson } from "@signalconf/core";
import { fileSource } from "./config-file.ts";
import { parseDocumentFile } from "./json.ts";

function isClean(path: string): boolean {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
    const values = text.trim() ? parseJson(text) : {};
    return isObject(values) && !("$schema" in values);
  } catch {
    return false;
  }
}

/** The plain JSON that a browser needs in place of a document, or nothing if the file is plain already, or broken. */
export function cleanDocument(path: string, name: string): string | undefined {
  if (isClean(path)) return undefined;
  const values = fileSource(path, name, parseDocumentFile).load();
  return isError(values) ? undefined : `${JSON.stringify(values, null, 2)}\n`;
}
