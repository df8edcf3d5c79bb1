import { setTimeout } from "node:timers/promises";

/** However often the result is called, `work` runs once at a time and once in `interval` ms. Callers share a run. */
export function paced(work: () => Promise<void>, interval: number): () => Promise<void> {
  let running: Promise<void> | undefined;
  let last = -Infinity;
  async function run(): Promise<void> {
    const wait = last + interval - performance.now();
    if (wait > 0) await setTimeout(wait);
    last = performance.now();
    await work();
  }
  return () => (running ??= run().finally(() => (running = undefined)));
}
