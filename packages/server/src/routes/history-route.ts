import { leafPaths, mergeTrees } from "@signalconf/core";
import { json } from "../overrides/refusal.ts";
import { allValues, type Storage, type Version } from "../storage/versions.ts";
import { wholeNumber } from "./whole-number.ts";

const PAGE = 50;
const MAX_PAGE = 1000;

/** A version with the overrides of both sides in one tree, and the paths of the server-only ones. */
function entryOf(version: Version): Version & { serverOnly?: string[][] } {
  const { below, serverValues, serverBelow } = version;
  return {
    ...version,
    values: allValues(version),
    below: serverBelow ? mergeTrees(below ?? {}, serverBelow) : below,
    serverOnly: serverValues && leafPaths(serverValues),
    serverValues: undefined,
    serverBelow: undefined,
    wereServerOnly: undefined,
  };
}

export async function historyPage(request: Request, storage: Storage): Promise<Response> {
  const query = new URL(request.url).searchParams;
  const limit = Math.min(wholeNumber(query.get("limit") ?? PAGE, "limit", 1), MAX_PAGE);
  const before = query.has("before") ? wholeNumber(query.get("before"), "before", 1) : Infinity;
  const found = await storage.read(before, limit + 1);
  const page = found.slice(0, limit);
  const last = page.at(-1)?.version ?? 0;
  // A read of large versions ends early, so a short page need not be the last.
  const hasMore = found.length > limit || (last > 1 && (await storage.read(last, 1)).length > 0);
  return json(
    page.map(entryOf),
    200,
    hasMore ? { link: `<history?limit=${limit}&before=${last}>; rel="next"` } : {},
  );
}
