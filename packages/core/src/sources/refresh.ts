import type { Source } from "./source.ts";

/** When to load again without being asked. */
export interface RefreshOptions {
  /** Milliseconds between loads. Hidden tabs wait until they show; each failure doubles it, up to 32 times. */
  interval?: number;
  /** Load when the tab or window comes back into view. */
  onFocus?: boolean;
  /** Load when the network comes back. */
  onReconnect?: boolean;
}

/** Longer delays overflow a timer, which then fires at once. */
const MAX_DELAY = 2 ** 31 - 1;
const MAX_DOUBLINGS = 5;

/** Has the store load again on a timer, on focus or on reconnecting. */
export function withRefresh(source: Source, { interval, onFocus, onReconnect }: RefreshOptions): Source {
  let failures = 0;
  return {
    ...source,
    watch(update) {
      const page = globalThis.document as Document | undefined;
      const stopped = new AbortController();
      let timer: ReturnType<typeof setTimeout> | undefined;
      let isOverdue = false;
      let isRunning = false;

      async function run(): Promise<void> {
        // Coming back to a tab fires both "visibilitychange" and "focus".
        if (isRunning) return;
        isOverdue = page?.hidden === true;
        if (isOverdue) return;
        isRunning = true;
        const succeeded = await update();
        isRunning = false;
        failures = succeeded ? 0 : Math.min(failures + 1, MAX_DOUBLINGS);
        schedule();
      }

      function schedule(): void {
        clearTimeout(timer);
        if (!interval || stopped.signal.aborted) return;
        const delay = failures > 0 ? interval * 2 ** failures * (0.75 + Math.random() / 4) : interval;
        timer = setTimeout(() => void run(), Math.min(delay, MAX_DELAY));
        (timer as { unref?: () => void }).unref?.();
      }

      const on = (target: Partial<EventTarget> | undefined, event: string, wanted: () => unknown): void => {
        function listener(): void {
          if (wanted()) void run();
        }
        target?.addEventListener?.(event, listener);
        stopped.signal.addEventListener("abort", () => target?.removeEventListener?.(event, listener));
      };
      on(page, "visibilitychange", () => !page!.hidden && (onFocus || isOverdue));
      on(globalThis, "focus", () => onFocus);
      on(globalThis, "online", () => onReconnect);
      schedule();

      const stopSource = source.watch?.(update);
      return () => {
        stopped.abort();
        clearTimeout(timer);
        stopSource?.();
      };
    },
  };
}
