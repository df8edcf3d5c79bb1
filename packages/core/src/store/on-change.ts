import type { ReadonlySignal } from "@preact/signals-core";

/** Calls `listener` on each change of `signal`, though not for its present value. Returns the unsubscribe. */
export function onChange<Value>(
  signal: ReadonlySignal<Value>,
  listener: (value: Value, previous: Value) => void,
): () => void {
  let last: { value: Value } | undefined;
  return signal.subscribe((value) => {
    const previous = last;
    last = { value };
    try {
      if (previous && previous.value !== value) listener(value, previous.value);
    } catch (error) {
      // An effect that throws is disposed of, and this one must go on.
      console.error(error);
    }
  });
}
