import { BELOW_LIVE } from "../documents/live-page.ts";
import { runtimeLayer } from "../resolve/runtime-layer.ts";
import type { SourceLayer } from "../sources/source.ts";
import type { Store } from "../store/store.ts";
import { sourceError } from "../values/error.ts";
import { scriptText } from "../values/html-text.ts";
import { isEmpty, type Tree } from "../values/tree.ts";
import { visitAttribute } from "./page-visit.ts";
import { servedLayers } from "./served-layers.ts";

/** The names under which a browser's store looks for its values in a server-rendered page. */
export interface Page {
  /** The name of its `pageSources`. */
  name: string;
  /** The id of the app's package, which a store that was made by hand lacks. */
  app?: string;
  /** Each fetched document, with the position of its source on the server. */
  documents: { url: string; position: number }[];
  /** Whether the browser takes a `pageSnapshot`. */
  whole?: boolean;
  /** Whether the server answers for the last document itself, with all that it adds to the bundle's values. */
  isServed?: boolean;
}

export interface PageScript {
  attributes: Record<string, string>;
  text: string;
}

/** The script that holds `text` under `name` for one app. */
export const pageScript = (name: string, text: string, app: string | undefined): PageScript => ({
  attributes: { type: "application/json", "data-signalconf": name, ...(app && { "data-app": app }) },
  text,
});

/** The page of a store that was made by hand, whose sources tell it. */
const pageOf = ({ sources, pageName = "#" }: Store): Page => ({
  name: pageName,
  documents: sources.flatMap(({ url }, position) => (url ? [{ url, position }] : [])),
});

/** What only the server knows. Browsers have every other layer in their bundle, or in one of the documents. */
function serverValues(layers: readonly SourceLayer[]): Tree {
  const firstAboveLive = layers.findLastIndex(({ live }) => live) + 1;
  const setFrom = (start: number, some: readonly SourceLayer[]): Tree =>
    runtimeLayer(
      some.map((layer, position) => {
        const isOwn = position >= start && !layer.built && (layer.untyped || layer.forked);
        return { ...layer, built: !isOwn };
      }),
    );
  const upper = setFrom(firstAboveLive, layers);
  const lower = firstAboveLive > 0 ? setFrom(0, layers.slice(0, firstAboveLive - 1)) : {};
  return isEmpty(lower) ? upper : { ...upper, [BELOW_LIVE]: lower };
}

/** `layers` with the document at `position` as its route gives it, which leaves only a fork's values for the page itself. */
function asServed(layers: readonly SourceLayer[], position: number): SourceLayer[] {
  const values = runtimeLayer(layers.filter(({ forked }) => !forked));
  return layers.map((layer, at) =>
    layer.forked ? layer : { ...layer, built: true, ...(at === position && { values }) },
  );
}

/** What an app has used to get the scripts, and what it must do if it gave that another store. */
interface Caller {
  name: string;
  remedy: string;
}

const COMPONENT: Caller = { name: "<ConfigScript />", remedy: "render it outside that provider" };

/** The scripts that let a browser start where `store`, which is `root` or a fork of it, stands. */
export function pageScripts(
  store: Store,
  root: Store,
  page: Page = pageOf(root),
  caller: Caller = COMPONENT,
): PageScript[] {
  // Another store may hold secrets, and the browser would read its values into the wrong one.
  if (root.sources.some((source, position) => source !== store.sources[position]))
    throw sourceError(
      "usage",
      caller.name,
      `expected its own store or a fork of that, got another store: ${caller.remedy}`,
    );
  const resolved = store.resolved.peek();
  if (!resolved) {
    const message = "config has not loaded: await `store.ready` before rendering";
    throw store.status.peek().error ?? sourceError("not-ready", caller.name, message);
  }

  const { snapshot } = resolved;
  const served = servedLayers(resolved, Boolean(root.check?.rules));
  const layers = page.isServed ? asServed(served, page.documents.at(-1)!.position) : served;
  const documents = page.documents.map(({ url, position }) =>
    pageScript(url, scriptText(layers[position]?.values ?? {}), page.app),
  );
  const own = serverValues(layers);
  const text = isEmpty(own) ? "" : scriptText(page.whole ? snapshot : own);
  const { attributes } = pageScript(page.name, text, page.app);
  return [...documents, { attributes: { ...attributes, ...visitAttribute(resolved) }, text }];
}
