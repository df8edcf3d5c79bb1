import type { Page } from "@signalconf/core";
import { dataLiteral, literal } from "./literal.ts";
import { slotsOf } from "./source-order.ts";
import { pageName } from "./sources.ts";
import { browserValidates } from "./store.ts";
import type { Context, Writer } from "./writer.ts";

/** Whether a browser has nothing to load or to check. */
export const isBuiltIn = (context: Context): boolean =>
  !context.options.rules &&
  !browserValidates(context) &&
  !context.read.schema?.missing.schema[0] &&
  context.plan.sources.every(({ kind }) => kind === "file" || kind === "environment" || kind === "overrides");

const documentsOf = (w: Writer): Page["documents"] =>
  slotsOf(w).flatMap(({ index }, position) => {
    // Shelve's slot has no planned source.
    const source = w.plan.sources[index];
    return source?.kind === "fetch" ? [{ url: source.url, position }] : [];
  });

const ownScript = (w: Writer): string =>
  literal(`script[data-signalconf="${pageName(w)}"][data-app="${w.app.ofPackage}"]`);

/** The arguments of a server's function that writes config into pages. */
export function pageArguments(w: Writer, own?: Partial<Page>): string[] {
  const page: Page = {
    name: pageName(w),
    app: w.app.ofPackage,
    documents: documentsOf(w),
    whole: isBuiltIn(w) && !(w.target.runs === "server" && w.target.inProcess),
    ...own,
  };
  return [
    w.use("sharedStore"),
    literal(page),
    ...(w.target.prerenders ? [w.runtime("prerenderScripts")] : []),
  ];
}

/** The hooks or composables of an import. Only a server gets the code that writes config into a page. */
export function bindingCode(w: Writer, kind: "Hooks" | "Composables", own?: Partial<Page>): string {
  if (w.target.runs === "server") return w.call(`createPage${kind}`, ...pageArguments(w, own));
  const store = w.use("sharedStore");
  if (kind === "Composables") return w.call("bindComposables", store);
  const hydrated = w.target.prerenders ? w.call("prerenderedStore", store, ownScript(w)) : store;
  return w.call("createBrowserHooks", hydrated, `${documentsOf(w).length + 1}`);
}

/** The result of the build, unless a server with another environment rendered the page. */
export const snapshotCode = (w: Writer): string =>
  `${w.call("pageSnapshot", ownScript(w))} ?? ${dataLiteral(w.read.snapshot)}`;
