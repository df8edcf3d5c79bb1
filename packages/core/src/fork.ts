import type { CheckedEngine } from "./checked.ts";
import type { ConfigStatus, Engine } from "./engine.ts";
import { ConfigError, type ConfigIssue, isError } from "./error.ts";
import { listen, type Listeners, STATE, tell, wake } from "./listeners.ts";
import { mergeLayers } from "./merge.ts";
import { ownAnswer } from "./own.ts";
import { nextSnapshot, share } from "./snapshot.ts";
import type { Tree } from "./tree.ts";

/**
 * An engine that shows `parent` with `values` on top. It computes when it is read, and the parent refers to it
 * only while it has listeners, so a fork that is simply dropped is collected.
 * `parentReady` is the parent store's promise, which unlike the engine's also ends when that store is disposed.
 */
export function forkEngine(parent: Engine, values: unknown, parentReady: () => Promise<Tree>): Engine {
  const layer = ownAnswer(values, "fork()");
  const { checks, createChecker, protect } = parent as Partial<CheckedEngine>;
  const { types, loose } = parent.sources[0] ?? {};
  const sources = [...parent.sources, { name: "fork()", forked: true, types, loose, load: () => layer }];
  const { compute = nextSnapshot, attempt = (commit: () => boolean) => commit() } = createChecker?.() ?? {};
  /** Set while an asynchronous schema is at work. */
  let checking: Promise<unknown> | undefined;
  let forward: (() => void) | undefined;
  const listeners: Listeners = new Map();
  let base: Tree | null = null;
  let snapshot: Tree | null = null;
  let failure: ConfigError | null = null;
  let state: ConfigStatus | undefined;
  let first: Tree | undefined;
  let hydrated: [parents: Tree | undefined, own: Tree] | undefined;
  let ready: [parents: Promise<Tree>, own: Promise<Tree>] | undefined;
  let unfollow: (() => void) | undefined;

  const layers = (): (Tree | undefined)[] => [...parent.layers, isError(layer) ? undefined : layer];

  function commit(): boolean {
    const issues: ConfigIssue[] = [];
    const [next] = compute(sources, parent.snapshot, parent.layers, layers(), (issue) => issues.push(issue));
    failure = isError(layer) ? layer : issues[0] ? new ConfigError("invalid", issues) : null;
    if (!failure) snapshot = snapshot ? keep(snapshot, next) : (first = next);
    return !failure;
  }

  /** `next` with the unchanged subtrees of `last`, whose copies must print as safely as the originals. */
  const keep = (last: Tree, next: Tree): Tree =>
    protect ? protect(last, next, sources, layers()) : (share(last, next) as Tree);

  function currentSnapshot(): Tree | null {
    if (base === parent.snapshot || fork.disposed) return snapshot;
    base = parent.snapshot;
    const done = attempt(commit);
    if (done instanceof Promise) checking = done.then(() => parent.batch(() => forward?.()));
    return snapshot;
  }

  function currentState(): ConfigStatus {
    const status = currentSnapshot() ? "ready" : failure ? "error" : parent.state.status;
    const error = failure ?? parent.state.error;
    const { refreshing } = parent.state;
    if (status !== state?.status || error !== state.error || refreshing !== state.refreshing)
      state = { status, error, refreshing, refresh };
    return state;
  }

  const refresh = async (): Promise<boolean> =>
    !fork.disposed &&
    (await parent.state.refresh()) &&
    (currentSnapshot(), await checking, !currentState().error);

  function follow(): () => void {
    let told = [currentSnapshot(), currentState()] as const;
    forward = (): void => {
      const [lastSnapshot, lastState] = told;
      told = [currentSnapshot(), currentState()];
      wake(listeners, lastSnapshot, told[0]);
      if (lastState !== told[1]) tell(listeners, STATE);
    };
    const stops = [parent.listen("", forward), parent.listen(STATE, forward)];
    return () => ((forward = undefined), stops.forEach((stop) => stop()));
  }

  const fork: Engine & Partial<CheckedEngine> = {
    sources,
    checks,
    createChecker,
    protect,
    get layers() {
      return layers();
    },
    get snapshot() {
      return currentSnapshot();
    },
    get state() {
      return currentState();
    },
    get first() {
      if (!currentSnapshot()) return undefined;
      if (parent.first === base) return snapshot!;
      // The parent may have moved on before a late part of the page hydrates and reads this fork.
      if (!hydrated || hydrated[0] !== parent.first) {
        const rules = [{ name: "", keepText: true, keepDots: true }, sources.at(-1)!];
        const merged = mergeLayers(rules, [parent.first, layer as Tree]);
        hydrated = [parent.first, share(snapshot, merged) as Tree];
      }
      return hydrated[1];
    },
    get ready() {
      const parents = parentReady();
      if (ready?.[0] !== parents) {
        ready = [
          parents,
          parents.then(() => (currentSnapshot(), checking)).then(() => first ?? Promise.reject(failure!)),
        ];
        ready[1].catch(() => {});
      }
      return ready[1];
    },
    listen(id, listener) {
      if (!listeners.size && !fork.disposed) unfollow = follow();
      const stop = listen(listeners, id, listener);
      return () => {
        stop();
        if (!listeners.size) unfollow?.();
      };
    },
    batch: parent.batch,
    stops: [() => unfollow?.()],
  };
  return fork;
}
