import { Refusal } from "../overrides/refusal.ts";

/** Each includes the ones before it. */
export const ROLES = ["read", "write", "admin"] as const;

export type Role = (typeof ROLES)[number];

/** Who sent a request that has been let in. */
export interface Caller {
  /** The token's name or the signed-in user, which is the author of what the request stores. */
  name: string;
  role: Role;
  via: "token" | "proxy" | "dev";
  /** Aborts when the token is removed. */
  removed?: AbortSignal;
}

/** The name under which the service's own token appears. */
export const MAIN_TOKEN = "SIGNALCONF_TOKEN";

/**
 * Tells who sent a request, or throws the `Refusal` of one that may not use the private routes. `peer` is the address
 * of the connection's other end, and `client` the one behind any trusted proxies.
 */
export type Access = (
  request: Request,
  client: string | undefined,
  peer: string | undefined,
) => Caller | Promise<Caller>;

export const unauthorized = (message: string): Refusal =>
  new Refusal(401, message, { "www-authenticate": "Bearer" });

export const removedToken = (): Refusal => unauthorized("This token was removed. Ask an admin for another.");

/** A request may send its body long after it was let in. */
export function requireNotRemoved({ removed }: Caller): void {
  if (removed?.aborted) throw removedToken();
}

export function requireRole({ name, role, via }: Caller, needed: Role): void {
  if (ROLES.indexOf(role) >= ROLES.indexOf(needed)) return;
  const remedy =
    via === "proxy" && needed === "write"
      ? "Ask to be listed among the service's writers."
      : "Use a token that has it, which an admin can add.";
  throw new Refusal(403, `This needs the role ${needed}, and ${name} has the role ${role}. ${remedy}`);
}
