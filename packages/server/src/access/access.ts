import { Refusal } from "../overrides/refusal.ts";
import type { Log } from "../telemetry/log.ts";
import { type Access, unauthorized } from "./caller.ts";
import { proxyTest } from "./client-address.ts";
import { signedInUser } from "./sign-in.ts";
import type { TeamSettings } from "./team-options.ts";
import { bearerOf, tokenAccess } from "./token-access.ts";
import type { Tokens } from "./tokens.ts";

/** Who may use a deployed service. */
export interface Team extends TeamSettings {
  /** The service's own token, which is an admin's. */
  token?: string;
}

/** Without a token or a sign-in, named tokens are refused too: that is how an instance is kept to the public routes. */
export const letsAnyoneIn = ({ token, userHeader }: Team): boolean => Boolean(token || userHeader);

export const noAccess: Access = () => {
  throw new Refusal(403, "These routes are off. Start the service with SIGNALCONF_TOKEN set.");
};

export function teamAccess(team: Team, proxies: readonly string[], tokens: Tokens, log: Log): Access {
  const { token, userHeader, writers } = team;
  const byToken = tokenAccess(token, tokens, log);
  const isProxy = proxyTest(proxies);

  return (request, client, peer) => {
    if (!userHeader) return byToken(request, client);
    const isTrusted = peer !== undefined && isProxy(peer);
    const user = isTrusted && signedInUser(request, userHeader, writers);
    if (user) return user;
    if (bearerOf(request)) return byToken(request, client);
    const reason = isTrusted ? "The proxy named no user" : "This request did not come from a trusted proxy";
    throw unauthorized(`${reason}. Sign in, or send a token as Authorization: Bearer <token>.`);
  };
}
