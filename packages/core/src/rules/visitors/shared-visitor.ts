import type { Source } from "../../sources/source.ts";
import { sourceError } from "../../values/error.ts";
import { visitorSource } from "./visitor-source.ts";

/** `visitorSource` for a store that all requests of a framework's server share. Only its forks take a context. */
export function sharedVisitorSource(clock?: () => number): Source {
  const source = visitorSource({ clock });
  function set(): never {
    throw sourceError(
      "usage",
      "store.setContext()",
      "every request shares this store, so all visitors would get that context: call it in the browser alone, or use store.withContext()",
    );
  }
  return { ...source, contexts: { ...source.contexts!, set } };
}
