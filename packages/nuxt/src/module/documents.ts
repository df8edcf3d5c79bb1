import { type Project, publicFile, type Writer } from "@signalconf/plugin";
import type { Documents } from "../runtime/server.ts";

/** How a server's result reaches the browser, for the sources of a plain import. */
export function documentsOf({ sources }: ReturnType<Project["plan"]>, host: Writer["host"]): Documents {
  const documents = sources.flatMap((source) =>
    source.kind === "fetch" ? { url: source.url, file: publicFile(source.url, host.basePath ?? "/") } : [],
  );
  const endsInRoute =
    sources.findLast(({ kind }) => kind !== "overrides")?.kind === "fetch" && !!documents.at(-1)!.file;
  return { documents, endsInRoute };
}
