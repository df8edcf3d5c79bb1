import { ConfigError, type ConfigIssue, isError, printWarning } from "./error.ts";
import { listen, type Listeners, STATE, tell, wake } from "./listeners.ts";
import { nextSnapshot } from "./snapshot.ts";
import type { Answer, Source, Layers } from "./source.ts";
import type { Tree } from "./tree.ts";

/** How loading is going, and the way to load again. */
export interface ConfigStatus {
  /** `"error"` only while there is no snapshot: a failed refresh stays `"ready"` and sets `error`. */
  readonly status: "loading" | "ready" | "error";
  /** The last failure, until a load succeeds. */
  readonly error: ConfigError | null;
  /** Whether a load after the first is under way. */
  readonly refreshing: boolean;
  /** Loads the sources again. Resolves to whether all went well, and never rejects. */
  readonly refresh: () => Promise<boolean>;
}

/**
 * Runs the pipeline. A store is an engine plus signals; hooks and composables need the engine alone, which keeps
 * the signals library out of bundles that use nothing else.
 */
export interface Engine {
  readonly sources: readonly Source[];
  layers: Layers;
  snapshot: Tree | null;
  state: ConfigStatus;
  ready: Promise<Tree>;
  /** The first snapshot, which is what a server rendered with. */
  first?: Tree;
  listen: (id: string, listener: () => void) => () => void;
  /** Wraps each round of notifications. */
  batch: (notify: () => void) => void;
  /** What each source answered to the first load. */
  answers?: (Answer | Promise<Answer>)[];
  /** Ends each source's watch. */
  stops?: ((() => void) | void)[];
  disposed?: boolean;
  /** The name of a hand-made store's `pageSources`. */
  pageName?: string;
}

/** The state that a server renders and a browser hydrates with, whatever loads are under way in either. */
export const settledState = (engine: Engine): ConfigStatus => ({
  ...engine.state,
  status: "ready",
  error: null,
  refreshing: false,
});

export interface EngineOptions {
  onRuntimeError?: "throw" | "warn" | "ignore";
  /** Takes each failure in place of the console. */
  warn?: (message: string) => void;
  /** The first snapshot, where the build has computed it. */
  built?: Tree;
  /** Stands in for `nextSnapshot` where there is more to check than kinds. */
  compute?: typeof nextSnapshot;
  /** Runs each commit, and runs it again later if `compute` has to wait. */
  attempt?: (commit: () => boolean) => boolean | Promise<boolean>;
}

export function createEngine(
  sources: readonly Source[],
  {
    onRuntimeError,
    warn = printWarning,
    built,
    compute = nextSnapshot,
    attempt = (commit) => commit(),
  }: EngineOptions = {},
): Engine {
  const listeners: Listeners = new Map();
  const lenient = onRuntimeError && onRuntimeError !== "throw";
  const engine = {
    sources,
    layers: [] as Layers,
    snapshot: null,
    state: { status: "loading", error: null, refreshing: false, refresh },
    listen: (id, listener) => listen(listeners, id, listener),
    batch: (notify) => notify(),
  } as Engine;

  /** Each source's newest answer, good or bad. */
  const answers: (Answer | undefined)[] = [];
  /** The sources that have pushed since the running load began. Their pushes are newer than its answers. */
  let pushed: boolean[];
  let loading: Promise<boolean> | undefined;
  let followUp: Promise<boolean> | undefined;
  let settle: [resolve: (snapshot: Tree) => void, reject: (error: ConfigError) => void] | undefined;

  /** A failed store gets a new `ready`, so that a later load can recover it. */
  const expectFirst = (): void => {
    if (!engine.snapshot && !settle)
      (engine.ready = new Promise((...both) => (settle = both))).catch(() => {});
  };

  function publish(status: ConfigStatus["status"], error: ConfigError | null, wakePaths?: () => void): void {
    const last = engine.state;
    const refreshing = !!(loading ?? followUp);
    const changed = status !== last.status || error !== last.error || refreshing !== last.refreshing;
    if (changed) engine.state = { status, error, refreshing, refresh };
    engine.batch(() => {
      wakePaths?.();
      if (changed) tell(listeners, STATE);
    });
  }

  function commit(): boolean {
    // A load that dispose() cut short must still end `refreshing`.
    if (engine.disposed) return (publish(engine.state.status, engine.state.error), false);
    const last = engine.snapshot;
    const issues: ConfigIssue[] = [];
    const layers: (Tree | undefined)[] = [];
    let error: ConfigError | null = null;
    let fatal: ConfigError | undefined;
    const rejected: boolean[] = [];

    const fail = (failure: ConfigError, harmless?: boolean): void => {
      if (onRuntimeError !== "ignore" && failure.message !== engine.state.error?.message)
        warn(failure.message);
      if (last || !harmless || failure.code !== "absent") error = failure;
      if (!last && !harmless) fatal = failure;
    };

    sources.forEach((source, index) => {
      const answer = answers[index];
      const before = issues.length;
      if (isError(answer)) {
        layers[index] = last ? engine.layers[index] : source.fallback?.(answer, layers, sources);
        fail(answer, !!layers[index] || (/absent|unreach/.test(answer.code) ? source.optional : lenient));
        // A document that was never there must not count against a later push from another source.
        if (!error) answers[index] = undefined;
      } else layers[index] = answer && (source.modify?.(answer, layers, sources, issues) ?? answer);
      rejected[index] = issues.length > before;
    });

    const merge = (): ReturnType<typeof nextSnapshot> =>
      compute(
        sources,
        last,
        engine.layers,
        layers,
        (issue, index) => (rejected[index] = !!issues.push(issue)),
      );
    let [next, changes] = merge();
    if (issues[0]) {
      fail(new ConfigError("invalid", issues.splice(0)), lenient);
      // The sources at fault fall back to their last good layers, and the others still count.
      rejected.forEach((is, index) => is && (layers[index] = engine.layers[index]));
      [next, changes] = merge();
    }

    expectFirst();
    if (fatal || issues[0]) settle?.[1](fatal ?? error!);
    else {
      sources.forEach((source, index) => source.accept?.(layers[index]));
      engine.layers = layers;
      engine.snapshot = last ? next : (engine.first = built ?? next);
      settle?.[0](engine.snapshot);
    }
    settle = undefined;
    const { snapshot } = engine;
    publish(snapshot ? "ready" : "error", fatal ?? error, () => wake(listeners, last, snapshot, changes));
    return !error;
  }

  function load(): Promise<boolean> {
    expectFirst();
    pushed = [];
    const pending = engine.disposed ? [] : sources.map((source) => source.load());
    const finish = (loaded: Answer[]): boolean | Promise<boolean> => {
      loading = undefined;
      loaded.forEach((answer, index) => pushed[index] || (answers[index] = answer));
      return attempt(commit);
    };
    engine.answers ??= pending;
    if (!pending.some((answer) => answer instanceof Promise))
      return Promise.resolve(finish(pending as Answer[]));
    // eslint-disable-next-line @typescript-eslint/await-thenable -- some sources answer at once
    loading = Promise.all(pending).then(finish);
    if (engine.answers !== pending) publish(engine.state.status, engine.state.error);
    return loading;
  }

  function refresh(): Promise<boolean> {
    return loading ? (followUp ??= loading.then(() => ((followUp = undefined), refresh()))) : load();
  }

  void load();
  engine.stops = sources.map((source, index) =>
    source.watch?.((answer) => {
      if (!answer) return refresh();
      answers[index] = answer;
      pushed[index] = true;
      // The first snapshot waits for every source.
      return (!engine.snapshot && loading) || attempt(commit);
    }),
  );
  return engine;
}

/** Ends each source's watch. The last snapshot stays readable. */
export function stopEngine(engine: Engine): void {
  engine.disposed = true;
  for (const stop of engine.stops?.splice(0) ?? []) stop?.();
}
