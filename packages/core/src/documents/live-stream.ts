import { MAX_BYTES } from "../values/tree.ts";

/** The service sends a heartbeat every 10 seconds, so this long a silence means that two are missing. */
export const SILENCE = 25_000;

/** A whole document from the service, a patch of the last one, or another tab's copy of the whole. */
export interface StreamEvent {
  type: "document" | "patch" | "copy";
  id: string;
  data: string;
}

export type StreamNews = StreamEvent | { type: "heartbeat" } | { type: "broken" };

/** Gives a function that takes a stream's lines. The service ends each event with its data, which is one line. */
function lineReader(tell: (news: StreamNews) => void): (line: string) => void {
  let type: StreamEvent["type"] = "document";
  let id = "";
  return (line) => {
    if (line.startsWith("id:")) id = line.slice(3).trim();
    else if (line.startsWith("event: patch")) type = "patch";
    else if (line.startsWith("data:")) tell({ type, id, data: line.slice(5) });
    else if (line.trim()) tell({ type: "heartbeat" });
    else type = "document";
  };
}

/** Reads one connection until it ends or falls silent. Gives whether anything arrived. */
async function readEvents(
  url: string,
  init: RequestInit,
  stopped: AbortSignal,
  tell: (news: StreamNews) => void,
): Promise<boolean> {
  const connection = new AbortController();
  const close = (): void => connection.abort();
  stopped.addEventListener("abort", close);
  let silence = setTimeout(close, SILENCE);
  let hasHeard = false;
  try {
    const response = await fetch(url, { ...init, cache: "no-store", signal: connection.signal });
    // A static host answers with its index.html.
    if (!response.ok || !response.headers.get("content-type")?.includes("event-stream")) return false;
    const reader = response.body!.getReader();
    const decoder = new TextDecoder();
    const readLine = lineReader(tell);
    let unfinished = "";
    while (unfinished.length < 2 * MAX_BYTES) {
      const { done, value } = await reader.read();
      if (done) break;
      hasHeard = true;
      clearTimeout(silence);
      silence = setTimeout(close, SILENCE);
      const lines = decoder.decode(value, { stream: true }).split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop()!;
      lines.forEach(readLine);
    }
  } catch {
    // Every failure has the same remedy.
  } finally {
    close();
    clearTimeout(silence);
    stopped.removeEventListener("abort", close);
  }
  return hasHeard;
}

function pause(milliseconds: number, stopped: AbortSignal): Promise<void> {
  return new Promise((resume) => {
    function end(): void {
      clearTimeout(timer);
      stopped.removeEventListener("abort", end);
      resume();
    }
    const timer = setTimeout(end, milliseconds);
    stopped.addEventListener("abort", end);
  });
}

/**
 * Reads server-sent events until `stopped` aborts, and reconnects with jittered back-off. Not `EventSource`, which
 * gives up after an error status, sends no headers, hides heartbeats, and is missing from Node.
 */
export async function followStream(
  url: string,
  init: RequestInit,
  stopped: AbortSignal,
  tell: (news: StreamNews) => void,
): Promise<void> {
  for (let failures = 0; !stopped.aborted; failures++) {
    if (await readEvents(url, init, stopped, tell)) failures = 0;
    tell({ type: "broken" });
    const longest = Math.min(1000 * 2 ** failures, 30_000);
    if (!stopped.aborted) await pause(longest * (0.5 + Math.random() / 2), stopped);
  }
}
