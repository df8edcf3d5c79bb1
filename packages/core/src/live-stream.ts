import { MAX_BYTES } from "./tree.ts";

/** The service sends a heartbeat every 10 seconds, so this long a silence means that two are missing. */
export const SILENCE = 25_000;

/** A document's text, `""` for a heartbeat, or `null` when the stream has broken. */
export type StreamNews = string | null;

/**
 * Reads server-sent events until `signal` aborts, and reconnects with jittered back-off. Not `EventSource`, which
 * gives up after an error status, sends no headers, hides heartbeats, and is missing from Node.
 */
export async function followStream(
  url: string,
  init: RequestInit,
  signal: AbortSignal,
  tell: (news: StreamNews) => void,
): Promise<void> {
  for (let failures = 0; !signal.aborted; failures++) {
    const connection = new AbortController();
    const close = (): void => connection.abort();
    let timer = setTimeout(close, SILENCE);
    let resume = close;
    const onAbort = (): void => (clearTimeout(timer), resume());
    signal.addEventListener("abort", onAbort);
    try {
      const response = await fetch(url, { ...init, cache: "no-store", signal: connection.signal });
      // A static host answers with its index.html.
      if (response.ok && /event-stream/.test(`${response.headers.get("content-type")}`)) {
        const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
        for (let rest = "", chunk; rest.length < 2 * MAX_BYTES && (chunk = (await reader.read()).value);) {
          clearTimeout(timer);
          timer = setTimeout(close, SILENCE);
          const lines = chunk.split("\n");
          lines[0] = rest + lines[0];
          rest = lines.pop()!;
          // The service writes each document on one line.
          for (const line of lines) if (line.trim()) tell(line.startsWith("data:") ? line.slice(5) : "");
          failures = 0;
        }
      }
    } catch {
      // Every failure has the same remedy.
    }
    close();
    clearTimeout(timer);
    tell(null);
    if (!signal.aborted)
      await new Promise<void>(
        (done) =>
          (timer = setTimeout(
            (resume = done),
            Math.min(1000 * 2 ** failures, 30_000) * (0.5 + Math.random() / 2),
          )),
      );
    signal.removeEventListener("abort", onAbort);
  }
}
