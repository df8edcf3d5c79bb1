import type { Source } from "../sources/source.ts";
import type { DocumentOptions } from "./document-source.ts";
import { followStream, SILENCE, type StreamNews } from "./live-stream.ts";
import { parseDocument } from "./parse-document.ts";

/** How often to fetch the document while the stream is silent or broken. */
const POLL = 3000;

/** Takes the service's pushes for a document source, whose name is its URL. `events` resolves against that. */
export const withLive = (
  source: Source,
  { headers, credentials }: DocumentOptions = {},
  events = "_signalconf/events",
): Source => ({
  ...source,
  watch(update) {
    const url = new URL(events, source.name).href;
    const page = globalThis.document as Document | undefined;
    // HTTP/1.1 allows six connections to an origin, so its tabs elect one to hold the stream for all.
    const locks = page && (navigator.locks as LockManager | undefined);
    const channel = locks && globalThis.BroadcastChannel && new BroadcastChannel(url);
    let holding: AbortController | undefined;
    let heardAt = 0;
    let hasPolled = false;

    function hear(news: StreamNews): void {
      heardAt = news === null ? 0 : Date.now();
      if (!news) return;
      void update(parseDocument(news, url));
      // A proxy that buffers may hand over old events after a poll has brought a newer document.
      // Each of them voids the fetch that is under way, so each needs its own.
      if (hasPolled) void update();
    }

    function hold(): void {
      holding?.abort();
      if (!channel && page?.hidden) return;
      holding = new AbortController();
      const { signal } = holding;
      function hearAndShare(news: StreamNews): void {
        hear(news);
        if (!signal.aborted) channel?.postMessage(news);
      }
      const follow = (): Promise<void> => followStream(url, { headers, credentials }, signal, hearAndShare);
      if (channel)
        locks.request(url, { signal }, follow).catch(() => (signal.aborted ? undefined : follow()));
      else void follow();
    }

    const poll = setInterval(() => {
      if (page?.hidden) return;
      hasPolled = Date.now() - heardAt > SILENCE;
      if (hasPolled) void update();
    }, POLL);
    if (channel) channel.onmessage = ({ data }: MessageEvent<StreamNews>) => hear(data);
    else page?.addEventListener("visibilitychange", hold);
    hold();

    const stopSource = source.watch?.(update);
    return () => {
      clearInterval(poll);
      page?.removeEventListener("visibilitychange", hold);
      holding?.abort();
      channel?.close();
      stopSource?.();
    };
  },
});
