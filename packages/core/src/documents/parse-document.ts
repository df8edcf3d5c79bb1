import type { Answer } from "../sources/source.ts";
import { sourceError } from "../values/error.ts";
import { parseJson } from "../values/json.ts";
import { isObject } from "../values/tree.ts";

/** Reads the text of a deployed document. Hosts answer a missing file with their index.html. */
export function parseDocument(text: string, name: string): Answer {
  if (/^\s*(<|$)/.test(text)) {
    const got = text.trim() ? "a page of HTML" : "an empty answer";
    return sourceError("absent", name, `got ${got}: deploy the file`);
  }
  let values: unknown;
  try {
    values = parseJson(text);
  } catch (error) {
    return sourceError("malformed", name, `expected a JSON object: ${(error as Error).message}`);
  }
  if (!isObject(values)) return sourceError("malformed", name, "expected a JSON object");
  // `$schema` is for editors.
  delete values.$schema;
  return values;
}
