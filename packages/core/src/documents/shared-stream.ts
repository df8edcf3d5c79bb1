import { followStream, type StreamNews } from "./live-stream.ts";

/** What tabs tell each other: the stream's news, or that one of them needs the whole document. */
type Message = StreamNews | { type: "wanted" };

export interface SharedStream {
  /** Has the whole document sent again. */
  askForDocument: () => void;
  close: () => void;
}

interface Listener {
  hear: (news: StreamNews) => void;
  /** The document as the stream has brought it so far, if the stream is up to date. */
  current: () => StreamNews | undefined;
}

/** Follows an event stream. HTTP/1.1 allows six connections to an origin, so its tabs elect one to hold it for all. */
export function shareStream(url: string, init: RequestInit, { hear, current }: Listener): SharedStream {
  const page = globalThis.document as Document | undefined;
  const locks = page && (navigator.locks as LockManager | undefined);
  // Without the build's id, or old tabs of a few builds would take all six.
  const name = url.split("&")[0]!;
  const channel = locks && globalThis.BroadcastChannel && new BroadcastChannel(name);
  const tell = (message: Message | undefined): void => message && channel?.postMessage(message);
  let attempt: AbortController | undefined;
  let isHolder = false;

  function letGo(): void {
    attempt?.abort();
    isHolder = false;
  }

  /** Settles as soon as `signal` aborts, since a tab that is being frozen runs no further task. */
  function follow(signal: AbortSignal): Promise<unknown> {
    if (signal.aborted) return Promise.resolve();
    isHolder = true;
    void followStream(url, init, signal, (news) => {
      if (signal.aborted) return;
      hear(news);
      // Hearing may have closed the stream. Its next holder then begins with the whole document.
      if (!signal.aborted) tell(news);
    });
    return new Promise((release) => signal.addEventListener("abort", release));
  }

  function hold(): void {
    letGo();
    if (!channel && page?.hidden) return hear({ type: "broken" });
    attempt = new AbortController();
    const { signal } = attempt;
    if (channel) locks.request(name, { signal }, () => follow(signal)).catch(() => follow(signal));
    else void follow(signal);
  }

  // A new connection begins with the whole document.
  const askForDocument = (): void => (isHolder ? hold() : tell({ type: "wanted" }));

  function resume(): void {
    hold();
    tell({ type: "wanted" });
  }

  const events: Record<string, () => void> = channel ? { freeze: letGo, resume } : { visibilitychange: hold };
  for (const [name, listener] of Object.entries(events)) page?.addEventListener(name, listener);
  if (channel)
    channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if (data.type !== "wanted") hear(data);
      else if (isHolder) tell(current());
    };
  hold();

  return {
    askForDocument,
    close() {
      for (const [name, listener] of Object.entries(events)) page?.removeEventListener(name, listener);
      letGo();
      channel?.close();
    },
  };
}
