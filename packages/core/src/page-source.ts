import { inlineDocument } from "./document.ts";
import type { Source } from "./source.ts";

/**
 * What only the server that rendered this page knows: its environment, and its fork for this request. It is a
 * source apart from the deployed document, so that revalidating that one cannot take these values away.
 */
export function pageSources(name: string): Source[] {
  const answer = inlineDocument((other) => other === name);
  return answer ? [{ name, keepText: true, keepDots: true, load: () => answer }] : [];
}
