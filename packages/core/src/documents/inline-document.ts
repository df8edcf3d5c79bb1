import type { Answer, Source } from "../sources/source.ts";
import { parseDocument } from "./parse-document.ts";

/**
 * Whether an element of the page is for `app`. One that was written by hand names no app, and is for all. An app's
 * id is that of its package and then that of its build, of which a server that renders knows only the first.
 */
export const belongsTo = ({ dataset }: HTMLElement, app: string): boolean =>
  app.startsWith(dataset.app ?? "");

/** The document in the page's first `<script data-signalconf>` that passes `matches`. */
export function inlineDocument(matches: (name: string, script: HTMLElement) => boolean): Answer | undefined {
  const page = globalThis.document as Document | undefined;
  for (const script of page?.querySelectorAll<HTMLElement>("script[data-signalconf]") ?? []) {
    const text = script.textContent;
    if (matches(script.dataset.signalconf!, script) && text.trim())
      return parseDocument(text, "the inline script");
  }
  return undefined;
}

/**
 * What only the server that rendered this page knows: its environment, and its fork for this request. It is a
 * source apart from the deployed document, so that revalidating that one cannot take these values away.
 */
export function pageSources(name: string, app = ""): Source[] {
  const answer = inlineDocument((other, script) => other === name && belongsTo(script, app));
  return answer ? [{ name, keepText: true, keepDots: true, load: () => answer }] : [];
}
