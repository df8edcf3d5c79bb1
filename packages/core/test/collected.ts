import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect } from "vitest";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

/** Waits until at most one of `refs` is alive: a framework may remember its last render. */
export const expectCollected = (refs: WeakRef<object>[]) =>
  expect.poll(() => (gc(), refs.filter((ref) => ref.deref()).length), { timeout: 4000 }).toBeLessThan(2);
