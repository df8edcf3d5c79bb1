import { Refusal } from "../overrides/refusal.ts";
import type { Access } from "./caller.ts";

/** Where no token is needed, any page that is open in the browser could otherwise write. */
export function requireSameOrigin({ headers, url }: Request): void {
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  const isOwn = site
    ? site === "same-origin" || site === "none"
    : !origin || (URL.canParse(origin) && new URL(origin).host === new URL(url).host);
  if (!isOwn) throw new Refusal(403, "Requests from another origin are refused.");
}

/** For development, where there is no token. */
export const sameOriginAccess: Access = (request) => {
  requireSameOrigin(request);
  return { name: "developer", role: "admin", via: "dev" };
};
