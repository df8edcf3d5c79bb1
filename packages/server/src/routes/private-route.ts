import type { Caller, Role } from "../access/caller.ts";

/** One request that has been let in. */
export interface Visit {
  caller: Caller;
  /** Its address, for the log. */
  client: string;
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

/** By method and path below `/_signalconf`, such as `"GET /history"`. A last part `NAME` stands for any. */
export type PrivateRoutes = Record<string, PrivateRoute>;
