import { isUtf8 } from "node:buffer";
import { Refusal } from "../overrides/refusal.ts";
import type { Caller } from "./caller.ts";
import { requireSameOrigin } from "./same-origin.ts";
import { bearerOf } from "./token-access.ts";

const MAX_NAME = 256;

/** oauth2-proxy may pass on the user's ID token, which is a JWT. */
const JWT = /^eyJ[\w-]*(\.[\w-]*){2,4}$/;

/** A header's value has one character for each byte. */
function decoded(value: string): string {
  const bytes = Buffer.from(value, "latin1");
  return isUtf8(bytes) ? bytes.toString() : value;
}

/** The user whom a trusted proxy names in `header`. None if the request brings a token, which then decides. */
export function signedInUser(
  request: Request,
  header: string,
  writers: readonly string[],
): Caller | undefined {
  const bearer = bearerOf(request);
  const name = decoded(request.headers.get(header) ?? "");
  if (!name || (bearer && !JWT.test(bearer))) return undefined;
  // Repeated headers arrive joined by a comma, and one of them may be the client's own.
  if (/[,\p{Cc}]/u.test(name) || name.length > MAX_NAME)
    throw new Refusal(
      400,
      `Expected the proxy to name one user, in at most ${MAX_NAME} characters and with no comma. It must replace the header, not add to it.`,
    );
  requireSameOrigin(request);
  return { name, role: writers.includes(name) ? "write" : "read", via: "proxy" };
}
