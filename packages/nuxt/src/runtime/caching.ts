// Tells the answers that many visitors get from those that are for one.
import { warnOnce } from "@signalconf/core";
import type { ServerResponse } from "node:http";

/** The route rules by which Nitro, a host or the build keeps an answer. Nitro turns `swr` into `cache`. */
export type CacheRules = Partial<Record<"cache" | "isr" | "prerender", unknown>>;

export const keepsAnswers = ({ cache, isr, prerender }: CacheRules): boolean =>
  Boolean(cache || prerender) || (isr !== undefined && isr !== false);

/** The names of the headers that let a proxy or a CDN keep `response`. CDNs have such headers of their own. */
export function sharingHeaders(response: ServerResponse): string[] {
  return response.getHeaderNames().filter((name) => {
    if (!/cache-control$|^surrogate-control$/i.test(name)) return false;
    const value = String(response.getHeader(name));
    return /public|s-maxage|max-age=0*[1-9]/i.test(value) && !/private|no-store/i.test(value);
  });
}

/** Keeps an answer that was made for one visitor out of shared caches. */
export function makePrivate(response: ServerResponse): void {
  if (response.headersSent) return;
  const sharing = sharingHeaders(response);
  for (const name of sharing) response.removeHeader(name);
  if (!response.getHeader("cache-control")) response.setHeader("cache-control", "private");
  if (sharing.length > 0)
    warnOnce(
      `An answer that was made for one visitor set ${sharing.join(" and ")} for shared caches, and was sent as private. To cache a route, give it a route rule, and it is made for no visitor.`,
    );
}
