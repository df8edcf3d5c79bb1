import { createHash, timingSafeEqual } from "node:crypto";
import { Refusal } from "../overrides/refusal.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import type { Access } from "./caller.ts";

const TRIES = 10;
const WINDOW = 60_000;
const ADDRESSES = 10_000;
const SAFE_LENGTH = 16;

// Digests are of one length, so the comparison tells nothing of the token's either.
const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export function tokenAccess(token: string | undefined, log: Log): Access {
  if (token && token.length < SAFE_LENGTH)
    warnerOf(log)(
      `The token has fewer than ${SAFE_LENGTH} characters, and could be guessed. Make one with: openssl rand -hex 24`,
    );
  const expected = token && digest(token);
  /** Oldest first. */
  const failures = new Map<string | undefined, { count: number; until: number }>();

  return (request, address) => {
    if (!expected)
      throw new Refusal(403, "These routes are off. Start the service with SIGNALCONF_TOKEN set.");
    const now = Date.now();
    for (const [other, { until }] of failures)
      if (until <= now || failures.size > ADDRESSES) failures.delete(other);
      else break;
    const failed = failures.get(address) ?? { count: 0, until: now + WINDOW };
    // The right token is refused too, or guessing could simply go on.
    if (failed.count >= TRIES)
      throw new Refusal(429, "Too many wrong tokens. Try again later.", {
        "retry-after": `${Math.ceil((failed.until - now) / 1000)}`,
      });
    const given = /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
    if (given && timingSafeEqual(digest(given), expected))
      return { name: "SIGNALCONF_TOKEN", role: "admin", via: "token" };
    if (given) failures.set(address, { ...failed, count: failed.count + 1 });
    throw new Refusal(401, "Send the service's token as Authorization: Bearer <token>.", {
      "www-authenticate": "Bearer",
    });
  };
}

/** For development, where there is no token: any page that is open in the browser could otherwise write. */
export const sameOriginAccess: Access = ({ headers, url }) => {
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  const isOwn = site
    ? site === "same-origin" || site === "none"
    : !origin || (URL.canParse(origin) && new URL(origin).host === new URL(url).host);
  if (!isOwn) throw new Refusal(403, "Requests from another origin are refused.");
  return { name: "developer", role: "admin", via: "dev" };
};
