import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { Changes } from "../values/diff.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { child } from "../values/tree.ts";

/** A path that is watched, or that leads to one. */
export interface WatchedPath {
  signals: Set<Signal<unknown>>;
  children: Map<string, WatchedPath>;
}

export const watchedPath = (): WatchedPath => ({ signals: new Set(), children: new Map() });

function add(root: WatchedPath, keys: string[], held: Signal<unknown>): void {
  let node = root;
  for (const key of keys) {
    const inner = node.children.get(key) ?? watchedPath();
    node.children.set(key, inner);
    node = inner;
  }
  node.signals.add(held);
}

function remove(node: WatchedPath, [key, ...rest]: string[], held: Signal<unknown>): void {
  if (key === undefined) {
    node.signals.delete(held);
    return;
  }
  const inner = node.children.get(key)!;
  remove(inner, rest, held);
  if (inner.signals.size === 0 && inner.children.size === 0) node.children.delete(key);
}

const UNWATCHED = Symbol();

/**
 * A signal of the value at `path`. While something subscribes to it, it holds that value itself, so that a change
 * elsewhere costs it nothing. Otherwise it is derived from `snapshot`, and `root` does not keep it alive.
 */
export function pathSignal(
  root: WatchedPath,
  snapshot: ReadonlySignal<unknown>,
  path: Segments,
): ReadonlySignal<unknown> {
  const keys = path.map(String);
  const held = signal<unknown>(UNWATCHED);
  return computed(() => (held.value === UNWATCHED ? valueAt(snapshot.value, keys) : held.value), {
    watched() {
      held.value = valueAt(snapshot.peek(), keys);
      add(root, keys, held);
    },
    unwatched() {
      held.value = UNWATCHED;
      remove(root, keys, held);
    },
  });
}

/** Sets the signals of the paths at which `next` differs from `last`. It walks what changed, never all that is watched. */
export function updatePaths(node: WatchedPath, last: unknown, next: unknown, changes: Changes): void {
  if (last === next) return;
  for (const held of node.signals) held.value = next;
  for (const key of (changes === true ? node.children : changes).keys()) {
    const inner = node.children.get(key);
    if (inner) updatePaths(inner, child(last, key), child(next, key), changes === true || changes.get(key)!);
  }
}
