import { matchesTag } from "@signalconf/core";
import { type Broadcast, wantsRules } from "../overrides/broadcast.ts";
import { eventStream } from "../overrides/event-stream.ts";
import type { BackendStreams } from "../overrides/server-only/backend-streams.ts";
import type { PrivateRoutes } from "./private-route.ts";

/** No cache between the service and a backend may keep what they answer. */
const PRIVATE = { "cache-control": "private, no-store, no-transform", "x-content-type-options": "nosniff" };

function documentResponse(request: Request, broadcast: Broadcast): Response {
  const { body, etag } = broadcast.current(wantsRules(request.url));
  const headers = { ...PRIVATE, etag, "content-type": "application/json" };
  const isFresh = matchesTag(request.headers.get("if-none-match"), etag);
  return isFresh ? new Response(null, { status: 304, headers }) : new Response(body, { headers });
}

/** The public document and stream, with the overrides of server-only keys as well. */
export const backendRoutes = ({ broadcast }: BackendStreams): PrivateRoutes => ({
  "GET /server/config.json": { role: "read", handle: (request) => documentResponse(request, broadcast()) },
  "GET /server/events": {
    role: "read",
    handle: (request, { caller }) => eventStream(request, broadcast(), PRIVATE, caller.removed),
  },
});
