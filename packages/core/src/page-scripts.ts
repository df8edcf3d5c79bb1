import { type Engine, settledState } from "./engine.ts";
import { sourceError } from "./error.ts";
import { scriptText } from "./html-text.ts";
import { runtimeLayer } from "./runtime-layer.ts";
import { keysOf } from "./tree.ts";

/** The names under which a browser's store looks for its values in a server-rendered page. */
export interface Page {
  /** The name of its `pageSources`. */
  name: string;
  /** The URL of each fetched document, with the position of its source on the server. */
  documents: [url: string, index: number][];
  /** Whether the browser takes a `pageSnapshot`. */
  whole?: boolean;
}

/** The page of a store that was made by hand, whose sources tell it. */
export const pageOf = ({ sources, pageName = "#" }: Engine): Page => ({
  name: pageName,
  documents: sources.flatMap(({ url }, index): Page["documents"] => (url ? [[url, index]] : [])),
});

/** The name and text of each script that lets a browser start where `engine`, which is `root` or a fork of it, stands. */
export function pageScripts(engine: Engine, root: Engine, page: Page): [name: string, text: string][] {
  // Another store may hold secrets, and the browser would read its values into the wrong one.
  if (root.sources.some((source, index) => source !== engine.sources[index]))
    throw sourceError(
      "usage",
      "<ConfigScript />",
      "expected its own store or a fork of that, got another store: render it outside that provider",
    );
  if (!engine.snapshot)
    throw (
      engine.state.error ??
      sourceError(
        "not-ready",
        "<ConfigScript />",
        "config has not loaded: await `store.ready` before rendering",
      )
    );
  const { layers } = engine;
  const sources = engine.sources.map((source) => ({
    ...source,
    built: source.built || !(source.untyped || source.forked),
  }));
  const own = runtimeLayer({ sources, layers });
  return [
    ...page.documents.map(([url, index]): [string, string] => [url, scriptText(layers[index] ?? {})]),
    [page.name, keysOf(own).length ? scriptText(page.whole ? engine.snapshot : own) : ""],
  ];
}

/** `engine` as one server render sees it: at the first snapshot that it reads, however long it streams. */
export function heldEngine(engine: Engine): Engine {
  const settled = settledState(engine);
  let held: Pick<Engine, "snapshot" | "layers"> | undefined;
  const hold = (): Pick<Engine, "snapshot" | "layers"> =>
    engine.snapshot ? (held ??= { snapshot: engine.snapshot, layers: engine.layers }) : engine;
  return Object.create(engine, {
    first: { get: () => hold().snapshot },
    snapshot: { get: () => hold().snapshot },
    state: { get: () => (hold().snapshot ? settled : engine.state) },
    layers: { get: () => hold().layers },
    // A listener would keep the request's fork alive, and a server renders only once.
    listen: { value: () => () => {} },
  }) as Engine;
}
