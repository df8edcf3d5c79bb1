import { timingSafeEqual } from "node:crypto";
import { sourceError } from "@signalconf/core";
import { Refusal } from "../overrides/refusal.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { type Caller, MAIN_TOKEN, removedToken, unauthorized } from "./caller.ts";
import { digestOf, isNamedToken } from "./token-list.ts";
import type { Tokens } from "./tokens.ts";

const TRIES = 10;
const WINDOW = 60_000;
const ADDRESSES = 10_000;
const SAFE_LENGTH = 16;

export const bearerOf = ({ headers }: Request): string | undefined =>
  /^Bearer +(.+)$/i.exec(headers.get("authorization") ?? "")?.[1];

// Digests are of one length, so the comparison tells nothing of the token's either.
const isSame = (one: string, other: string): boolean =>
  timingSafeEqual(Buffer.from(digestOf(one)), Buffer.from(digestOf(other)));

/** Lets in `main`, which is the service's own token, and the named ones. */
export function tokenAccess(
  main: string | undefined,
  tokens: Tokens,
  log: Log,
): (request: Request, client: string | undefined) => Promise<Caller> {
  if (main && main.length < SAFE_LENGTH)
    warnerOf(log)(
      `The token has fewer than ${SAFE_LENGTH} characters, and could be guessed. Make one with: openssl rand -hex 24`,
    );
  /** Oldest first. */
  const failures = new Map<string | undefined, { count: number; until: number }>();

  function refuseLockedOut(client: string | undefined): void {
    const now = Date.now();
    for (const [other, { until }] of failures)
      if (until <= now || failures.size > ADDRESSES) failures.delete(other);
      else break;
    const failed = failures.get(client);
    if (failed && failed.count >= TRIES)
      throw new Refusal(429, "Too many wrong tokens. Try again later.", {
        "retry-after": `${Math.ceil((failed.until - now) / 1000)}`,
      });
  }

  function countFailure(client: string | undefined): void {
    const failed = failures.get(client) ?? { count: 0, until: Date.now() + WINDOW };
    failures.set(client, { ...failed, count: failed.count + 1 });
  }

  async function findNamed(token: string, { method }: Request): Promise<Caller | undefined> {
    // The announcement of a removal may still be on its way.
    const isNewest = await tokens.sync();
    const found = tokens.find(token);
    // It is no guess, and a program that keeps trying must not lock its neighbours out.
    if (found === "removed") throw removedToken();
    if (isNewest || (found && (method === "GET" || method === "HEAD"))) return found;
    // The storage's own error names its address, and the caller may be anyone.
    throw sourceError(
      "unreachable",
      "the service",
      "cannot check the token, since its storage cannot be read: see the service's log, and try again",
    );
  }

  return async (request, client) => {
    // The right token is refused too, or guessing could simply go on.
    refuseLockedOut(client);
    const given = bearerOf(request);
    if (given && main && isSame(given, main)) return { name: MAIN_TOKEN, role: "admin", via: "token" };
    const named = given && isNamedToken(given) ? await findNamed(given, request) : undefined;
    if (named) return named;
    if (given) countFailure(client);
    throw unauthorized("Send the service's token as Authorization: Bearer <token>.");
  };
}
