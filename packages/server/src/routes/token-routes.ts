import { MAIN_TOKEN, requireNotRemoved, type Role, ROLES } from "../access/caller.ts";
import type { Tokens } from "../access/tokens.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { readBody } from "./body.ts";
import type { PrivateRoutes, Visit } from "./private-route.ts";

interface Parts {
  /** None in development. */
  tokens?: Tokens;
  log: Log;
}

/** It fits a URL and a terminal as it is, and is never an email address. */
const NAME = /^[a-z\d][\w.-]{0,63}$/i;

function toName(name: unknown): string {
  if (typeof name !== "string" || !NAME.test(name))
    throw new Refusal(
      400,
      "Expected a name such as deploy-bot: an ASCII letter or digit, then up to 63 more or any of . _ -",
    );
  if (name.toUpperCase().replace(/[.-]/g, "_") === MAIN_TOKEN)
    throw new Refusal(409, `${MAIN_TOKEN} is the service's own token. Choose another name.`);
  return name;
}

function toRole(given: unknown): Role {
  const role = ROLES.find((each) => each === given);
  if (!role) throw new Refusal(400, "Expected the role to be read, write or admin.");
  return role;
}

/** Listing, adding and removing named tokens. */
export function tokenRoutes({ tokens, log }: Parts): PrivateRoutes {
  function changeable(): Tokens {
    if (!tokens) throw new Refusal(400, "A dev server needs no token, and keeps none.");
    return tokens;
  }

  function logChange({ caller, client }: Visit, message: string, own: Record<string, string>): void {
    const fields = { ...own, author: caller.name, via: caller.via, client };
    log({ level: "info", event: "token", message, fields });
  }

  async function add(request: Request, visit: Visit): Promise<Response> {
    const body = await readBody(request, warnerOf(log), 16_384);
    const [name, role] = [toName(body.name), toRole(body.role)];
    requireNotRemoved(visit.caller);
    const token = await changeable().add(name, role, visit.caller.name);
    logChange(visit, "A token was added.", { result: "added", name, role });
    return json({ name, role, token }, 201);
  }

  async function remove(request: Request, visit: Visit): Promise<Response> {
    const name = new URL(request.url).pathname.split("/").at(-1)!;
    await changeable().remove(name);
    logChange(visit, "A token was removed.", { result: "removed", name });
    return json({ name });
  }

  return {
    "GET /tokens": { role: "admin", handle: async () => json((await tokens?.list()) ?? []) },
    "POST /tokens": { role: "admin", handle: add },
    "DELETE /tokens/NAME": { role: "admin", handle: remove },
  };
}
