import { type DocumentOptions, documentSource } from "./document-source.ts";
import { sourceError } from "./error.ts";
import { revalidatingFetch } from "./etag.ts";
import { withPersistence } from "./persist.ts";
import { type RefreshOptions, withRefresh } from "./refresh.ts";
import type { Source } from "./source.ts";
import { isFullUrl } from "./url.ts";
import { type NamedSource, publicSource } from "./user-source.ts";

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

export function createFetchSource(
  url: string,
  { base, refresh, persist, ...options }: FetchSourceOptions,
  local: LocalSource,
  wrap = (source: Source): Source => source,
): NamedSource<Record<string, unknown>> {
  return publicSource(() => {
    const page = (globalThis.location as Location | undefined)?.href;
    const baseTag = (globalThis.document as Document | undefined)?.querySelector<HTMLBaseElement>(
      "base[href]",
    );
    const full = [url, base].find((candidate) => candidate && isFullUrl(candidate));
    let source = page
      ? documentSource(
          url,
          full === url ? url : new URL(base ?? baseTag?.href ?? "/", page.replace(/^blob:/, "")),
          options,
        )
      : full
        ? documentSource(url, full, options, revalidatingFetch())
        : local(url, options);
    source = wrap({ ...source, url });
    if (persist) source = withPersistence(source);
    return refresh ? withRefresh(source, refresh) : source;
  });
}

/** A JSON document from the network, revalidated on each load. On a server, a relative URL is a file in `public/`. */
export const fetchSource = (
  url: string | URL,
  options: FetchSourceOptions = {},
): NamedSource<Record<string, unknown>> => createFetchSource(`${url}`, options, noLocalSource);
