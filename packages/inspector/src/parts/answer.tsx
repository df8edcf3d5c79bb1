/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { handleLockout } from "../actions/session.ts";

export interface Answer<Value> {
  value?: Value;
  error?: string;
  reload: () => void;
}

/** Reads again whenever `inputs` change. The last value stays meanwhile, and a slow answer never replaces a later one. */
export function useAnswer<Value>(read: () => Promise<Value>, inputs: unknown[]): Answer<Value> {
  const [answer, setAnswer] = useState<Omit<Answer<Value>, "reload">>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let isWanted = true;
    read().then(
      (value) => isWanted && setAnswer({ value }),
      (failure: Error) => {
        if (!isWanted) return;
        handleLockout(failure);
        setAnswer(({ value }) => ({ value, error: failure.message }));
      },
    );
    return () => void (isWanted = false);
  }, [round, ...inputs]);
  return { ...answer, reload: () => setRound((last) => last + 1) };
}

/** Says that an answer is on its way, or why there is none. */
export function Progress({ answer }: { answer: Answer<unknown> }): JSX.Element | null {
  if (answer.error === undefined) return answer.value ? null : <p class="empty">Loading…</p>;
  return (
    <div class="banner bad" role="alert">
      <p>{answer.error}</p>
      <button class="small" onClick={answer.reload}>
        Try again
      </button>
    </div>
  );
}
