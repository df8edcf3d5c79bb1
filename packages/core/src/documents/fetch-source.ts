import { warnOfUnknown } from "../options/unknown-options.ts";
import { withPersistence } from "../sources/persist.ts";
import { type RefreshOptions, withRefresh } from "../sources/refresh.ts";
import type { Source } from "../sources/source.ts";
import { type NamedSource, publicSource } from "../sources/user-source.ts";
import { sourceError } from "../values/error.ts";
import { isFullUrl } from "../values/url.ts";
import { type DocumentOptions, documentSource } from "./document-source.ts";
import { revalidatingFetch } from "./etag.ts";

/** Options of `fetchSource`. */
export interface FetchSourceOptions extends DocumentOptions {
  /** What a relative URL resolves against. Default: the page's `<base>`, else the root of its origin. */
  base?: string | URL;
  /** When to load again without being asked. */
  refresh?: RefreshOptions;
  /** Keep the last good document in localStorage, for a start when it is unreachable. */
  persist?: boolean;
}

/** Stands in for the network where a URL is relative and there is no page to resolve it against. */
export type LocalSource = (url: string, options: DocumentOptions) => Source;

const noLocalSource: LocalSource = (url) => {
  throw sourceError(
    "usage",
    `fetchSource("${url}")`,
    "no page here to resolve it against: pass a full URL or `base`",
  );
};

function locatedSource(url: string, { base, ...options }: FetchSourceOptions, local: LocalSource): Source {
  const pageUrl = (globalThis.location as Location | undefined)?.href;
  if (pageUrl) {
    if (isFullUrl(url)) return documentSource(url, url, options);
    const page = globalThis.document as Document | undefined;
    const chosen = base ?? page?.querySelector<HTMLBaseElement>("base[href]")?.href ?? "/";
    // A worker made from a blob has its page's origin after that scheme.
    return documentSource(url, new URL(chosen, pageUrl.replace(/^blob:/, "")), options);
  }
  const fullUrl = [url, base].find((candidate) => candidate && isFullUrl(candidate));
  return fullUrl ? documentSource(url, fullUrl, options, revalidatingFetch()) : local(url, options);
}

function checkNames(caller: string, options: FetchSourceOptions): void {
  warnOfUnknown(caller, options, {
    headers: true,
    credentials: true,
    timeout: true,
    required: true,
    base: true,
    refresh: true,
    persist: true,
  });
  if (options.refresh)
    warnOfUnknown(`refresh in ${caller}`, options.refresh, {
      interval: true,
      onFocus: true,
      onReconnect: true,
    });
}

export function createFetchSource(
  url: string,
  given: FetchSourceOptions,
  local: LocalSource,
  wrap = (source: Source): Source => source,
  caller = "fetchSource()",
): NamedSource<Record<string, unknown>> {
  checkNames(caller, given);
  const { refresh, persist, ...options } = given;
  return publicSource(() => {
    let source = wrap({ ...locatedSource(url, options, local), url });
    if (persist) source = withPersistence(source);
    if (refresh) source = withRefresh(source, refresh);
    return source;
  });
}

/** A JSON document from the network, revalidated on each load. On a server, a relative URL is a file in `public/`. */
export const fetchSource = (
  url: string | URL,
  options: FetchSourceOptions = {},
): NamedSource<Record<string, unknown>> => createFetchSource(`${url}`, options, noLocalSource);
