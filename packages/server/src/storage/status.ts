import type { Log } from "../telemetry/log.ts";
import type { Storage } from "./versions.ts";

type State = ReturnType<Storage["state"]>;

export interface Fault {
  state: Exclude<State, "ok">;
  /** What is wrong and what to do. It is logged, so it holds no password. */
  cause: string;
}

/** The storage's state, with one log entry for each change. */
export interface Status {
  state: () => State;
  /** Sets or clears the fault in reaching and writing the storage, or the one in what it holds. */
  report: (part: "access" | "content", fault?: Fault) => void;
  /** Ends the reports, since closing makes work fail that is under way. */
  stop: () => void;
}

export function createStatus(name: string, log: Log): Status {
  const faults: { access?: Fault; content?: Fault } = {};
  let state: State = "ok";
  let isStopped = false;
  return {
    state: () => state,
    report(part, reported) {
      faults[part] = reported;
      const fault = faults.access ?? faults.content;
      if (isStopped || state === (fault?.state ?? "ok")) return;
      state = fault?.state ?? "ok";
      log({
        level: fault ? "error" : "info",
        event: "storage",
        message: fault
          ? `The storage ${name} is ${state}, so the last good values are served: ${fault.cause}`
          : `The storage ${name} works again`,
        fields: { state },
      });
    },
    stop: () => void (isStopped = true),
  };
}
