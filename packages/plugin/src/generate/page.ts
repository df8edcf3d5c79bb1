import type { Page } from "@signalconf/core";
import { dataLiteral, literal } from "./literal.ts";
import { slotsOf } from "./source-order.ts";
import { pageName } from "./sources.ts";
import { browserValidates } from "./store.ts";
import type { Context, Writer } from "./writer.ts";

/** Whether a browser has nothing to load or to check. */
export const isBuiltIn = (context: Context): boolean =>
  !browserValidates(context) &&
  !context.read.schema?.missing.schema[0] &&
  context.plan.sources.every(({ kind }) => kind === "file" || kind === "environment" || kind === "overrides");

/** The hooks or composables of an import. Only a server gets the code that writes config into a page. */
export function bindingCode(w: Writer, kind: "Hooks" | "Composables"): string {
  const documents = slotsOf(w).flatMap(({ index }, position): Page["documents"] => {
    // Shelve's slot has no planned source.
    const source = w.plan.sources[index];
    return source?.kind === "fetch" ? [{ url: source.url, position }] : [];
  });
  if (w.target.runs === "browser")
    return kind === "Hooks"
      ? w.call("createBrowserHooks", w.use("sharedStore"), `${documents.length + 1}`)
      : w.call("bindComposables", w.use("sharedStore"));
  const page: Page = {
    name: pageName(w),
    app: w.app.ofPackage,
    documents,
    whole: isBuiltIn(w) && !w.target.inProcess,
  };
  return w.call(`createPage${kind}`, w.use("sharedStore"), literal(page));
}

/** The result of the build, unless a server with another environment rendered the page. */
export const snapshotCode = (w: Writer): string =>
  `${w.call("pageSnapshot", literal(`script[data-signalconf="${pageName(w)}"][data-app="${w.app.ofPackage}"]`))} ?? ${dataLiteral(w.read.snapshot)}`;
