import type { Answer, Source } from "../sources/source.ts";
import { belongsTo, inlineDocument } from "./inline-document.ts";
import { type Fetch, requestDocument } from "./request.ts";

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

/** Whether a `<link rel="preload">` took `url` from the cache, without asking the server. */
function wasPreloadedFromCache(url: string): boolean {
  const entries = performance.getEntriesByName(url) as PerformanceResourceTiming[];
  return entries.some(({ initiatorType, transferSize }) => initiatorType === "link" && !transferSize);
}

const mustRevalidate = ({ headers }: Response): boolean =>
  /no-cache|no-store|max-age=0/.test(headers.get("cache-control") ?? "");

/** The document at `url`, which resolves against `base`: from the page if it is there, and from the network. */
export function documentSource(
  url: string,
  base: string | URL,
  { timeout = 5000, required, app, ...init }: DocumentOptions & { app?: string } = {},
  send: Fetch = fetch,
): Source {
  const toFullUrl = (other: string): string => new URL(other, base).href;
  const name = toFullUrl(url);
  // A store that was made by hand has no `app`. What an app has inlined came from the page's host, or from a full URL.
  const isOwn = (other: string, script: HTMLElement): boolean =>
    belongsTo(script, app ?? "") ||
    (!app && new URL(other, document.baseURI).origin === new URL(name).origin);
  let inline = inlineDocument((other, script) => toFullUrl(other) === name && isOwn(other, script));
  const startsInline = inline !== undefined;
  /** A preload answers the first request, whatever that asks for. */
  let mayBeStale = !startsInline;
  let asked = name;
  let running: AbortController | undefined;

  const sendAndNoteCaching: Fetch = async (...request) => {
    const response = await send(...request);
    if (mustRevalidate(response)) mayBeStale = false;
    return response;
  };

  async function request(): Promise<Answer> {
    const controller = new AbortController();
    running = controller;
    const timer = setTimeout(() => controller.abort(), timeout);
    // "no-cache" makes the browser revalidate by ETag, with no header that would need a CORS preflight.
    const options = { ...init, cache: "no-cache", signal: controller.signal } as const;
    const ask = (): Promise<Answer> => requestDocument(asked, options, timeout, sendAndNoteCaching);
    let answer = await ask();
    if (mayBeStale && wasPreloadedFromCache(asked)) answer = await ask();
    mayBeStale = false;
    clearTimeout(timer);
    return answer;
  }

  return {
    name,
    optional: !required,
    rewriteUrls(rewrite) {
      asked = rewrite(name);
    },
    load() {
      const answer = inline ?? request();
      inline = undefined;
      return answer;
    },
    watch(update) {
      if (startsInline) void update();
      return () => running?.abort();
    },
  };
}
