import type { Source } from "../../sources/source.ts";
import type { Visitor } from "../../sources/visitor.ts";
import { isEmpty, type Tree } from "../../values/tree.ts";
import { copyContext } from "./context.ts";
import type { RenderedVisit } from "./rendered-visit.ts";

export interface VisitorOptions {
  context?: unknown;
  /** Gives the `id` of a context that has none. */
  anonymousId?: () => string | undefined;
  /** The first snapshot is of this, so that the page hydrates. Its context then stays, unless `context` has attributes. */
  rendered?: RenderedVisit;
  /** Takes the place of `Date.now`. */
  clock?: () => number;
}

/** Timers stand still while a device sleeps, so a wait for a rule's time looks at the clock this often. */
const CLOCK_INTERVAL = 10_000;

/** The last source of a store with rules. It has them matched again for a new context, and when one begins or ends. */
export function visitorSource({ context = {}, anonymousId, rendered, clock }: VisitorOptions = {}): Source {
  const values = rendered?.values ?? {};
  let hydrating = rendered;
  let push: ((answer: Tree) => unknown) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueAt = Infinity;

  /** A device whose clock is slow must not take back what the server has shown. */
  const now = (): number => Math.max((clock ?? Date.now)(), rendered?.time ?? 0);

  function visitorOf(given: unknown): Visitor {
    const copy = copyContext(given);
    return () => ({ context: { ...copy, id: copy.id ?? anonymousId?.() ?? null }, time: now() });
  }

  function matchIfDue(): void {
    if (now() < dueAt) return wait();
    dueAt = Infinity;
    push!(values);
  }

  function wait(): void {
    clearTimeout(timer);
    if (!push || dueAt === Infinity) return;
    timer = setTimeout(matchIfDue, Math.max(0, Math.min(dueAt - now(), CLOCK_INTERVAL)));
    (timer as { unref?: () => void }).unref?.();
  }

  let visitor = visitorOf(rendered && isEmpty(copyContext(context)) ? rendered.context : context);
  return {
    name: "the context",
    forked: true,
    untyped: true,
    keepText: true,
    keepDots: true,
    load: () => values,
    visitor: () => hydrating ?? visitor(),
    contexts: {
      visitorOf,
      get: () => visitor,
      set(next) {
        visitor = next;
        // A framework may start the watch only once its page is hydrated.
        if (!push) dueAt = 0;
        return push?.(values);
      },
    },
    accept(_, { changesAt = Infinity }) {
      dueAt = hydrating ? 0 : changesAt;
      hydrating = undefined;
      wait();
    },
    watch(update) {
      push = update;
      wait();
      return () => {
        push = undefined;
        wait();
      };
    },
  };
}
