import type { Caller, Role } from "../access/caller.ts";

/** One request that has been let in. */
export interface Visit {
  caller: Caller;
  /** Tells of the version that it has stored, and of the keys that this changed. */
  onStored: (version: number, keys: string[]) => void;
}

export interface PrivateRoute {
  /** The lowest role that may use it. */
  role: Role;
  /** Whether it stores a version of the overrides, which the log and the metrics count. */
  isWrite?: boolean;
  handle: (request: Request, visit: Visit) => Response | Promise<Response>;
}

/** By method and path below `/_signalconf`, such as `"GET /history"`. */
export type PrivateRoutes = Record<string, PrivateRoute>;
