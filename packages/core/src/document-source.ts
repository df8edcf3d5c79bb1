import { inlineDocument } from "./document.ts";
import { type Fetch, requestDocument } from "./request.ts";
import type { Answer, Source } from "./source.ts";

export interface DocumentOptions {
  /** Sent with each request. */
  headers?: Record<string, string>;
  /** Whether cookies go along, as in `fetch`. */
  credentials?: "omit" | "same-origin" | "include";
  /** Milliseconds for a load, retries included. Default 5,000. */
  timeout?: number;
  /** Fail the first load when the document is absent or unreachable. */
  required?: boolean;
}

/** The document at `url`, which resolves against `base`: from the page if it is there, and from the network. */
export function documentSource(
  url: string,
  base: string | URL,
  { timeout = 5000, required, ...init }: DocumentOptions = {},
  send: Fetch = fetch,
): Source {
  const resolve = (name: string): string => new URL(name, base).href;
  const name = resolve(url);
  let inline = inlineDocument((other) => resolve(other) === name);
  const revalidate = inline;
  let mayBeStale = !inline;
  let controller: AbortController | undefined;

  async function request(): Promise<Answer> {
    const current = (controller = new AbortController());
    const timer = setTimeout(() => current.abort(), timeout);
    // "no-cache" makes the browser revalidate by ETag, with no header that would need a CORS preflight.
    const ask = (): Promise<Answer> =>
      requestDocument(
        name,
        { ...init, cache: "no-cache", signal: current.signal },
        timeout,
        async (...both) => {
          const response = await send(...both);
          if (/no-[cs]|max-age=0/.test(`${response.headers.get("cache-control")}`)) mayBeStale = false;
          return response;
        },
      );
    let answer = await ask();
    // A `<link rel="preload">` answers the first fetch, and may itself have come from the cache unasked.
    if (
      mayBeStale &&
      (performance.getEntriesByName(name) as PerformanceResourceTiming[]).some(
        (entry) => entry.initiatorType === "link" && !entry.transferSize,
      )
    )
      answer = await ask();
    mayBeStale = false;
    clearTimeout(timer);
    return answer;
  }

  return {
    name,
    optional: !required,
    load() {
      const answer = inline ?? request();
      inline = undefined;
      return answer;
    },
    watch(update) {
      if (revalidate) void update();
      return () => controller?.abort();
    },
  };
}
