// Where a server renders for a visitor, the anonymous id lives in a cookie, which both sides can read.
import { randomId } from "../rules/visitors/anonymous-id.ts";

export const ID_COOKIE = "signalconf-id";

export const YEAR_IN_SECONDS: number = 365 * 24 * 60 * 60;

/** The id in a Cookie header. Anyone can send one, so text that could not be an id counts as none. */
export const idInCookies = (header: string | null | undefined): string | undefined =>
  /(?:^|;)\s*signalconf-id=([\w-]{1,64})\s*(?:;|$)/.exec(header ?? "")?.[1];

/** The text of a Set-Cookie header, or for `document.cookie`. */
export const idCookie = (id: string, isHttps: boolean): string =>
  `${ID_COOKIE}=${id}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax${isHttps ? "; Secure" : ""}`;

let ofThisPage: string | undefined;

/** A browser's id, made and kept if no server has set one. Where cookies are forbidden it lasts as long as the page. */
export function cookieId(): string | undefined {
  if (!globalThis.document) return undefined;
  ofThisPage ??= randomId();
  try {
    const stored = idInCookies(document.cookie);
    if (stored) return stored;
    document.cookie = idCookie(ofThisPage, location.protocol === "https:");
  } catch {
    // A sandboxed frame has no cookies.
  }
  return ofThisPage;
}

/** Keeps an id that a server has rendered with but could not set. A cookie that this page did not make stays. */
export function keepRenderedId(id: string): void {
  const made = ofThisPage;
  ofThisPage = id;
  try {
    const stored = idInCookies(document.cookie);
    if (stored && stored !== made) ofThisPage = made;
    else document.cookie = idCookie(id, location.protocol === "https:");
  } catch {
    // A sandboxed frame has no cookies.
  }
}
