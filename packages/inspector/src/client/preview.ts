import type { ConfigIssue, Tree } from "@signalconf/core";
import { call } from "./call.ts";

export interface PreviewRequest {
  context: Tree;
  time?: unknown;
  /** An unsaved list to try in place of the stored one. */
  rules?: unknown[];
}

export interface Previewed {
  values: Tree;
  applied: string[];
  keys: { path: string[]; value: unknown; rule: string }[];
  issues: ConfigIssue[];
}

export const readPreview = (body: PreviewRequest): Promise<Previewed> =>
  call("preview", { method: "POST", body });
