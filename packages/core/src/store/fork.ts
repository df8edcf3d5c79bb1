import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { mergeLayers } from "../merge/merge-layers.ts";
import { evaluate, type Resolved } from "../resolve/evaluate.ts";
import { invalid } from "../resolve/resolve.ts";
import { copyAnswer } from "../sources/copy-answer.ts";
import type { SourceLayer } from "../sources/source.ts";
import type { Visitor } from "../sources/visitor.ts";
import { type ConfigError, isError } from "../values/error.ts";
import { deferred, type Maybe, mayGoUnheard } from "../values/maybe.ts";
import { share } from "../values/share.ts";
import type { Tree } from "../values/tree.ts";
import { inOneStep } from "./state.ts";
import { type ConfigStatus, derivedSignals, isSameStatus, stoppedEarly, type Store } from "./store.ts";

/** A value that may yet have to come, as a signal. */
interface Pending<Value> {
  result: ReadonlySignal<Value | undefined>;
  done?: Promise<void>;
}

function toPending<Value>(value: Maybe<Value>): Pending<Value> {
  if (!(value instanceof Promise)) return { result: signal(value) };
  const result = signal<Value>();
  const done = value.then((settled) =>
    inOneStep(() => {
      result.value = settled;
    }),
  );
  return { result, done };
}

/** A fork's last good result, and why there is no newer. */
interface Outcome {
  good?: Resolved;
  first?: Tree;
  failure: ConfigError | null;
}

function nextOutcome(last: Outcome, attempt: Resolved | ConfigError): Outcome {
  if (!isError(attempt) && attempt.faults.length === 0) {
    const failure = attempt.refused ? invalid(attempt.refused) : null;
    return { good: attempt, first: last.first ?? attempt.snapshot, failure };
  }
  const failure = isError(attempt) ? attempt : invalid(attempt.faults);
  return failure.message === last.failure?.message ? last : { ...last, failure };
}

/** `compute`, called again only when its argument is another object. */
function rememberLast<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output {
  let last: { input: Input; output: Output } | undefined;
  return (input) => {
    if (!last || last.input !== input) last = { input, output: compute(input) };
    return last.output;
  };
}

/**
 * A store that shows `parent` with `values` on top. All its signals are computed from the parent's, so it works only
 * when it is read, and a fork that is dropped without subscribers is collected.
 */
export function forkStore(parent: Store, values: unknown, given?: Visitor): Store {
  const { check } = parent;
  const answer = copyAnswer(values, "fork()");
  const layer: SourceLayer = {
    name: "fork()",
    forked: true,
    load: () => answer,
    schemaTypes: check?.schemaTypes,
    values: isError(answer) ? undefined : answer,
  };
  const visitor = signal(given);
  const isStopped = signal(false);
  const stopping = deferred<never>();
  let lastOutcome: Outcome = { failure: null };
  let lastStatus: ConfigStatus | undefined;

  const attempt = computed((): Pending<Resolved | ConfigError> | undefined => {
    const base = parent.resolved.value;
    if (!base) return undefined;
    const layers = [...base.layers, { ...layer, visitor: visitor.value }];
    return toPending(isError(answer) ? answer : evaluate(layers, lastOutcome.good ?? base, check));
  });
  const outcome = computed(() => {
    const result = isStopped.value ? undefined : attempt.value?.result.value;
    if (result) lastOutcome = nextOutcome(lastOutcome, result);
    return lastOutcome;
  });
  const signals = derivedSignals(
    computed,
    computed(() => outcome.value.good),
  );
  const status = computed(() => {
    const { good, failure } = outcome.value;
    const parents = parent.status.value;
    const next = { ...parents, error: failure ?? parents.error, refresh };
    // An asynchronous schema begins on the parent's new values only when the fork is read.
    if (good && !isStopped.value && !attempt.value?.result.value) next.refreshing = true;
    if (good) next.status = "ready";
    else if (failure) next.status = "error";
    else if (parents.status === "ready") next.status = "loading";
    if (!lastStatus || !isSameStatus(lastStatus, next)) lastStatus = next;
    return lastStatus;
  });

  /** Waits for an asynchronous schema, also where the parent moves on meanwhile. */
  async function settledOutcome(): Promise<Outcome> {
    let awaited: Pending<unknown> | undefined;
    while (awaited !== attempt.peek()) {
      awaited = attempt.peek();
      await awaited?.done;
    }
    return outcome.peek();
  }

  async function refresh(): Promise<boolean> {
    if (isStopped.peek() || !(await parent.status.peek().refresh())) return false;
    await settledOutcome();
    return status.peek().error === null;
  }

  const readyAfter = rememberLast((parentReady: Promise<Tree>) => {
    const own = parentReady.then(async () => {
      const { first, failure } = await settledOutcome();
      if (!first) throw failure ?? stoppedEarly();
      return first;
    });
    return mayGoUnheard(Promise.race([own, stopping.promise]));
  });

  /** The parent may have moved on before a late part of the page hydrates and reads this fork. */
  const onTopOf = rememberLast((parentFirst: Tree | undefined) => {
    const below = { name: "", keepText: true, keepDots: true, values: parentFirst };
    return share(signals.snapshot.peek(), mergeLayers([below, layer])) as Tree;
  });

  return {
    ...signals,
    status,
    check,
    sources: [...parent.sources, layer],
    getVisitor: () => visitor.peek() ?? parent.getVisitor?.(),
    setVisitor: (next) =>
      inOneStep(() => {
        visitor.value = next;
      }),
    first() {
      const snapshot = signals.snapshot.peek();
      if (!snapshot) return undefined;
      // The parent's first snapshot is that of another visitor.
      const isOwn = visitor.peek() || parent.first() === parent.snapshot.peek();
      return isOwn ? snapshot : onTopOf(parent.first());
    },
    ready: () => readyAfter(parent.ready()),
    stop() {
      if (!signals.snapshot.peek()) stopping.reject(stoppedEarly());
      isStopped.value = true;
    },
  };
}
