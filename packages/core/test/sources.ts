import { afterEach, beforeEach, vi } from "vitest";

/** A source that holds `values` until the test pushes others. */
export function pushSource(values) {
  const source = {
    name: "pushed",
    load: () => values,
    watch(update) {
      source.push = (next) => update((values = next));
    },
  };
  return source;
}

/** A source whose loads the test answers, through `loads[n].resolve`. */
export function slowSource() {
  const source = {
    name: "slow",
    loads: [],
    load: () => new Promise((resolve, reject) => source.loads.push({ resolve, reject })),
    watch(update) {
      source.push = update;
    },
  };
  return source;
}

/** Lets every pending promise callback run. */
export const settled = () => new Promise((resume) => setImmediate(resume));

/** Records warnings and errors instead of printing them. */
export function muteConsole() {
  beforeEach(() => {
    for (const method of ["warn", "error"]) vi.spyOn(console, method).mockImplementation(() => {});
  });
  afterEach(() => void vi.restoreAllMocks());
}
