import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { Changes } from "../values/diff.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { child } from "../values/tree.ts";

/** A path that is watched and so has a signal, or one that leads to such a path. */
interface PathNode {
  key: string;
  parent?: PathNode;
  children?: Map<string, PathNode>;
  signal?: Signal<unknown>;
}

export interface PathSignals {
  /** The one signal of a path, to subscribe to at once. It is dropped with its last subscriber. */
  watched: (path: Segments) => ReadonlySignal<unknown>;
  /** A signal of a path that may be kept. While nothing subscribes to it, it is derived from the snapshot. */
  derived: (path: Segments) => ReadonlySignal<unknown>;
  /** Sets the signals of the paths at which `next` differs from the snapshot. */
  update: (next: unknown, changes: Changes) => void;
}

function childNode(parent: PathNode, segment: string | number): PathNode {
  const key = `${segment}`;
  parent.children ??= new Map();
  const node = parent.children.get(key) ?? { key, parent, children: undefined, signal: undefined };
  parent.children.set(key, node);
  return node;
}

function prune({ key, parent, children, signal }: PathNode): void {
  if (!parent || signal || children?.size) return;
  parent.children!.delete(key);
  prune(parent);
}

/** It walks what changed, never all that is watched. */
function update(node: PathNode, last: unknown, next: unknown, changes: Changes): void {
  if (last === next) return;
  if (node.signal) node.signal.value = next;
  if (!node.children) return;
  for (const key of (changes === true ? node.children : changes).keys()) {
    const inner = node.children.get(key);
    if (inner) update(inner, child(last, key), child(next, key), changes === true || changes.get(key)!);
  }
}

/** A signal for each watched path of `snapshot`, so that a change costs nothing to those who watch other paths. */
export function createPathSignals(snapshot: ReadonlySignal<unknown>): PathSignals {
  const root: PathNode = { key: "" };

  function watched(path: Segments): ReadonlySignal<unknown> {
    const node = path.reduce(childNode, root);
    node.signal ??= signal(valueAt(snapshot.peek(), path), {
      unwatched() {
        // A derived signal may let go of one that was dropped long ago.
        if (node.signal !== this) return;
        node.signal = undefined;
        prune(node);
      },
    });
    return node.signal;
  }

  function derived(path: Segments): ReadonlySignal<unknown> {
    const isWatched = signal(false);
    return computed(() => (isWatched.value ? watched(path).value : valueAt(snapshot.value, path)), {
      watched: () => (isWatched.value = true),
      unwatched: () => (isWatched.value = false),
    });
  }

  return { watched, derived, update: (next, changes) => update(root, snapshot.peek(), next, changes) };
}
