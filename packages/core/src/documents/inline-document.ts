import type { Answer, Source } from "../sources/source.ts";
import { parseDocument } from "./parse-document.ts";

/** The document that the page holds in a `<script data-signalconf>` whose name passes `matches`. */
export function inlineDocument(matches: (name: string) => boolean): Answer | undefined {
  const page = globalThis.document as Document | undefined;
  for (const script of page?.querySelectorAll<HTMLElement>("script[data-signalconf]") ?? []) {
    const text = script.textContent;
    if (matches(script.dataset.signalconf!) && text.trim()) return parseDocument(text, "the inline script");
  }
  return undefined;
}

/**
 * What only the server that rendered this page knows: its environment, and its fork for this request. It is a
 * source apart from the deployed document, so that revalidating that one cannot take these values away.
 */
export function pageSources(name: string): Source[] {
  const answer = inlineDocument((other) => other === name);
  return answer ? [{ name, keepText: true, keepDots: true, load: () => answer }] : [];
}
