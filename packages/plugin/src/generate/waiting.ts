import { publicFile } from "../inputs/source-files.ts";
import { hasShelve } from "./shelve.ts";
import type { Context } from "./writer.ts";

/** Whether a server's module holds back its importers until the store has loaded, so that the first request finds it ready. */
export function waitsForLoad(context: Context): boolean {
  const { target, plan, host, options, read, request } = context;
  if (target.runs !== "server" || !target.awaits) return false;
  const isRemote = plan.sources.some(
    (source) => source.kind === "fetch" && !publicFile(source.url, host.basePath ?? "/"),
  );
  // A server that is written by hand may answer for its own document, and can await `store.ready` once it listens.
  if (!target.prerenders) return isRemote && !!options.live && !request.search;
  return isRemote || hasShelve(context) || !!read.schema?.waits;
}
