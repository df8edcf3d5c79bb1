import { belongsTo } from "../../documents/inline-document.ts";
import type { Visit } from "../../sources/visitor.ts";
import type { Tree } from "../../values/tree.ts";

/** What a server rendered a page with. */
export interface RenderedVisit extends Visit {
  /** The values of its fork, which stay above the rules. */
  values: Tree;
}

/** What the page's script called `name` says of that. Nothing in a page that no server rendered. */
export function renderedVisit(name: string, app = ""): RenderedVisit | undefined {
  const page = globalThis.document as Document | undefined;
  for (const script of page?.querySelectorAll<HTMLElement>("script[data-visit]") ?? [])
    if (script.dataset.signalconf === name && belongsTo(script, app))
      return JSON.parse(script.dataset.visit!) as RenderedVisit;
  return undefined;
}
