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

/** Tells who sent a request, or throws the `Refusal` of one that may not use the private routes. */
export type Access = (request: Request, address: string | undefined) => Caller | Promise<Caller>;

export function requireRole({ name, role }: Caller, needed: Role): void {
  if (ROLES.indexOf(role) < ROLES.indexOf(needed))
    throw new Refusal(403, `This needs the role ${needed}, and ${name} has the role ${role}.`);
}
