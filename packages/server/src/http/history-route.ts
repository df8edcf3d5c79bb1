import { json } from "../overrides/refusal.ts";
import type { Storage } from "../storage/versions.ts";
import { wholeNumber } from "./whole-number.ts";

const PAGE = 50;
const MAX_PAGE = 1000;

export async function historyPage(request: Request, storage: Storage): Promise<Response> {
  const query = new URL(request.url).searchParams;
  const limit = Math.min(wholeNumber(query.get("limit") ?? PAGE, "limit", 1), MAX_PAGE);
  const before = query.has("before") ? wholeNumber(query.get("before"), "before", 1) : Infinity;
  const found = await storage.read(before, limit + 1);
  const next = found[limit] && {
    link: `<history?limit=${limit}&before=${found[limit - 1]!.version}>; rel="next"`,
  };
  return json(found.slice(0, limit), 200, next);
}
