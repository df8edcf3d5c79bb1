import { sourceError } from "@signalconf/core";

/** Whether a timer can hold this many milliseconds. */
export const isDelay = (value: unknown): boolean => typeof value === "number" && value > 0 && value < 2 ** 31;

/** Throws unless each of `times` is unset or a delay. */
export function checkTimes(caller: string, times: Record<string, unknown>): void {
  for (const [option, time] of Object.entries(times))
    if (time !== undefined && !isDelay(time))
      throw sourceError("usage", caller, `expected ${option} to be a positive number of milliseconds`);
}
