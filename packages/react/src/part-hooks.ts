// For Next's `cacheComponents`, where the shell of a page and its streamed parts are rendered at different times, and
// so with different values. Each render notes which `useConfig` saw which snapshot, and that one hydrates with it.
import {
  prerenderedSnapshot,
  prerenderedText,
  scriptText,
  select,
  type Selection,
  share,
  type Store,
  storeOf,
  type Tree,
} from "@signalconf/core";
import {
  type Context,
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useId,
  useState,
  useSyncExternalStore,
} from "react";
import type { ConfigHooks } from "./hooks.ts";

const NOTES = "data-signalconf-rendered";

/** A snapshot's number in its render, the ids that read it, and its text unless an earlier note had that. */
type Note = [number: number, ids: string[], text?: string];

/** Takes a function whose elements Next writes ahead of each piece of the stream. Each render has its own. */
type Insert = (elements: () => ReactNode) => void;

type UseConfig = (selection?: Selection) => unknown;

/** Gives the function by which one render notes that `id` has read `snapshot`. */
function startNotes(name: string, insert: Insert): (id: string, snapshot: Tree) => void {
  const numbers = new Map<Tree, number>();
  const unwritten = new Map<Tree, Note>();
  insert(() => {
    if (unwritten.size === 0) return null;
    const __html = scriptText([...unwritten.values()]);
    unwritten.clear();
    return createElement("script", {
      type: "application/json",
      [NOTES]: name,
      dangerouslySetInnerHTML: { __html },
    });
  });

  function newNote(snapshot: Tree): Note {
    if (numbers.has(snapshot)) return [numbers.get(snapshot)!, []];
    numbers.set(snapshot, numbers.size);
    return [numbers.size - 1, [], prerenderedText(snapshot)];
  }
  return (id, snapshot) => {
    if (!unwritten.has(snapshot)) unwritten.set(snapshot, newNote(snapshot));
    unwritten.get(snapshot)![1].push(id);
  };
}

/**
 * Whether the component has run to its end once. One that suspends later, as on `useSearchParams()`, leaves no markup
 * in the shell. React runs it again for a state that was set while rendering, but only if it has returned.
 */
function useHasFinished(): boolean {
  const [hasFinished, setFinished] = useState(false);
  if (!hasFinished) setFinished(true);
  return hasFinished;
}

/** A server's `hooks`, which write their notes into the page under `name`. */
export function withWrittenNotes<T>(
  hooks: ConfigHooks<T>,
  root: Store,
  name: string,
  InsertContext: Context<Insert | null>,
): ConfigHooks<T> {
  const renders = new WeakMap<Insert, ReturnType<typeof startNotes>>();
  // Another store may hold secrets, so nothing of it goes into the page.
  const IsOwn = createContext(true);
  const isOwn = ({ sources }: Store): boolean => root.sources.every((source, at) => source === sources[at]);

  const useConfig: UseConfig = (selection) => {
    const snapshot = hooks.useConfig() as Tree;
    const id = useId();
    const insert = useContext(InsertContext);
    const hasFinished = useHasFinished();
    if (useContext(IsOwn) && insert && hasFinished) {
      if (!renders.has(insert)) renders.set(insert, startNotes(name, insert));
      renders.get(insert)!(id, snapshot);
    }
    return select(snapshot, selection, undefined);
  };
  return {
    ...hooks,
    useConfig: useConfig as ConfigHooks<T>["useConfig"],
    ConfigProvider: (props) =>
      createElement(
        IsOwn.Provider,
        { value: isOwn(storeOf(props.store ?? root)) },
        hooks.ConfigProvider(props),
      ),
  };
}

/** Gives the function that finds the text of the snapshot which an id was rendered with. */
function notesInPage(name: string): (id: string) => string | undefined {
  const seen = new WeakSet<Element>();
  const texts: string[] = [];
  const byId = new Map<string, string>();

  function read(script: Element): void {
    seen.add(script);
    for (const [number, ids, text] of JSON.parse(script.textContent) as Note[]) {
      if (text) texts[number] = text;
      // React runs the components above a streamed part again, but their markup is that of the shell.
      for (const id of ids) if (!byId.has(id)) byId.set(id, texts[number]!);
    }
  }
  return (id) => {
    if (!byId.has(id))
      for (const script of document.querySelectorAll(`script[${NOTES}="${name}"]`))
        if (!seen.has(script)) read(script);
    return byId.get(id);
  };
}

const neverChanges = () => (): void => {};

/** A browser's `hooks`, which hydrate by the notes under `name`. */
export function withReadNotes<T>(hooks: ConfigHooks<T>, name: string): ConfigHooks<T> {
  const textOf = notesInPage(name);
  let last: { text: string; own: Tree; snapshot: Tree } | undefined;

  function rendered(text: string, own: Tree): Tree {
    // What is equal keeps its identity, so that the end of hydration runs no effect again.
    if (last?.text !== text || last.own !== own)
      last = { text, own, snapshot: share(own, prerenderedSnapshot(text, own)) as Tree };
    return last.snapshot;
  }

  const useConfig: UseConfig = (selection) => {
    const id = useId();
    const text = useSyncExternalStore(
      neverChanges,
      () => undefined,
      () => textOf(id),
    );
    const asRendered = (own: Tree): unknown => select(rendered(text!, own), selection, undefined);
    return (hooks.useConfig as UseConfig)(text ? asRendered : selection);
  };
  return { ...hooks, useConfig: useConfig as ConfigHooks<T>["useConfig"] };
}
