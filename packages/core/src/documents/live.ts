import { refuseKeys } from "../sources/refuse-keys.ts";
import type { Source } from "../sources/source.ts";
import { isError } from "../values/error.ts";
import type { DocumentOptions } from "./document-source.ts";
import { SILENCE, type StreamEvent, type StreamNews } from "./live-stream.ts";
import { parseDocument } from "./parse-document.ts";
import { patched, type Versioned } from "./patches.ts";
import { shareStream } from "./shared-stream.ts";

/** How often to fetch the document while the stream is silent or broken. */
const POLL = 3000;

type Update = Parameters<NonNullable<Source["watch"]>>[0];

/** Pushes each document that the stream at `url` brings, whole or as a patch. Returns how to stop. */
export function followService(url: string, init: RequestInit, update: Update): () => void {
  let last: Versioned | undefined;
  let heardAt = 0;
  let hasPolled = false;

  function take({ type, id, data }: StreamEvent): void {
    // Another tab has asked for the document that this one has.
    if (type === "copy" && id === last?.id) return;
    const answer = type === "patch" ? patched(last, data) : parseDocument(data, url);
    last = answer && !isError(answer) ? { id, values: answer } : undefined;
    if (!answer) return stream.askForDocument();
    void update(answer);
    // A proxy that buffers may hand over old events after a poll has brought a newer document.
    // Each of them voids the fetch that is under way, so each needs its own.
    if (hasPolled) void update();
  }

  function hear(news: StreamNews): void {
    heardAt = news.type === "broken" ? 0 : Date.now();
    if ("data" in news) take(news);
  }

  function current(): StreamEvent | undefined {
    if (!last || heardAt === 0) return undefined;
    return { type: "copy", id: last.id, data: JSON.stringify(last.values) };
  }

  const stream = shareStream(url, init, { hear, current });
  const poll = setInterval(() => {
    if ((globalThis.document as Document | undefined)?.hidden) return;
    hasPolled = Date.now() - heardAt > SILENCE;
    if (hasPolled) void update();
  }, POLL);
  return () => {
    clearInterval(poll);
    stream.close();
  };
}

/** Takes the service's pushes for a document source, whose name is its URL. `events` resolves against that, and `query` names the build. */
export function withLive(
  source: Source,
  { headers, credentials, query = "" }: DocumentOptions & { query?: string } = {},
  events = "_signalconf/events",
): Source {
  let stream = `${events}?patches${query}`;
  return {
    ...source,
    live: true,
    // Builds come and go, and a value that only another one knows must not block the rest.
    salvage: refuseKeys,
    rewriteUrls(rewrite) {
      stream = rewrite(stream);
      source.rewriteUrls?.(rewrite);
    },
    watch(update) {
      const stopFollowing = followService(
        new URL(stream, source.name).href,
        { headers, credentials },
        update,
      );
      const stopSource = source.watch?.(update);
      return () => {
        stopFollowing();
        stopSource?.();
      };
    },
  };
}
