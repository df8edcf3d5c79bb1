import type { Tree } from "@signalconf/core";
import type { Preview } from "@signalconf/server";
import { call } from "./call.ts";

export interface PreviewRequest {
  context: Tree;
  time?: unknown;
  /** An unsaved list to try in place of the stored one. */
  rules?: unknown[];
}

export interface Previewed extends Preview {
  /** The config with no rule. Like `values`, and unlike the list of keys, it is what the schema puts out. */
  plain: Tree;
}

export async function readPreview(request: PreviewRequest): Promise<Previewed> {
  const read = (body: PreviewRequest): Promise<Preview> => call("preview", { method: "POST", body });
  const [ruled, plain] = await Promise.all([read(request), read({ context: {}, rules: [] })]);
  return { ...ruled, plain: plain.values };
}
