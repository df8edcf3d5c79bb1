import { parseJson } from "./convert.ts";
import { sourceError } from "./error.ts";
import type { Answer } from "./source.ts";
import { isObject } from "./tree.ts";

/** Reads the text of a deployed document. Hosts answer a missing file with their index.html. */
export function parseDocument(text: string, name: string): Answer {
  if (/^\s*(<|$)/.test(text))
    return sourceError(
      "absent",
      name,
      `got ${text.trim() ? "a page of HTML" : "an empty answer"}: deploy the file`,
    );
  let cause = "";
  try {
    const values = parseJson(text);
    // `$schema` is for editors.
    if (isObject(values)) return (delete values.$schema, values);
  } catch (error) {
    cause = `: ${(error as Error).message}`;
  }
  return sourceError("malformed", name, `expected a JSON object${cause}`);
}

/** The document that the page holds in a `<script data-signalconf>` whose name passes `matches`. */
export function inlineDocument(matches: (name: string) => boolean): Answer | undefined {
  for (const script of (globalThis.document as Document | undefined)?.querySelectorAll<HTMLElement>(
    "script[data-signalconf]",
  ) ?? [])
    if (matches(script.dataset.signalconf!) && script.textContent.trim())
      return parseDocument(script.textContent, "the inline script");
}
