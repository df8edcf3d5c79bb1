import type { Access } from "../access/caller.ts";
import type { ClientAddress } from "../access/client-address.ts";
import { type Content, contentResponse, toContent } from "../content/content.ts";
import { evaluateRoute } from "../ofrep/evaluate-route.ts";
import { ALL_FLAGS, ofrepPath, ONE_FLAG, REFETCH_EVENTS } from "../ofrep/ofrep-path.ts";
import { type Broadcast, hashOf, wantsRules } from "../overrides/broadcast.ts";
import { eventStream } from "../overrides/event-stream.ts";
import { json } from "../overrides/refusal.ts";
import { privateRoutes, type RouteParts } from "../routes/private-routes.ts";
import { errorResponse } from "./error-response.ts";
import { guarded } from "./guard.ts";
import { healthCheck } from "./health.ts";
import { ASSET_HEADERS, inspectorAssets } from "./inspector-assets.ts";

export interface RouteContext extends RouteParts {
  /** Without it, the private routes and the inspector do not exist. */
  access?: Access;
  /** The origins that may read the public routes. */
  cors: readonly string[];
  /** The URL path under which the app is served, with a slash at each end. */
  basePath: string;
  /** The document's path under that. */
  documentFile: string;
  /** The document as it is now. */
  document: (withRules: boolean) => Content;
  clientAddress: ClientAddress;
  /** The event streams of OFREP's providers. */
  refetches: Broadcast;
}

export const PREFIX = "/_signalconf";
export const DOCUMENT = "/config.json";

export const DOCUMENT_HEADERS: Record<string, string> = {
  "content-type": "application/json",
  "cache-control": "no-cache",
  "x-content-type-options": "nosniff",
};

/** The route that a URL path names, with or without the app's base, which a proxy may have taken off. */
export function routeOf(path: string, { basePath, documentFile }: RouteContext): string | undefined {
  if (path === basePath + documentFile || path === `/${documentFile}`) return DOCUMENT;
  const ofrep = ofrepPath(path);
  if (ofrep && (ofrep.base.endsWith(PREFIX) || ["/", basePath].includes(`${ofrep.base}/`)))
    return ofrep.route;
  const at = `${path}/`.indexOf(`${PREFIX}/`);
  return at < 0 ? undefined : path.slice(at);
}

export function corsHeaders(
  origin: string | null | undefined,
  { cors }: RouteContext,
): Record<string, string> {
  if (!cors.length) return {};
  // Timing-Allow-Origin lets the store see that its preload was fresh, which saves it a request.
  const allowed = cors.includes("*") ? "*" : cors.find((each) => each === origin);
  if (!allowed) return { vary: "origin" };
  const credentials = allowed !== "*" && { "access-control-allow-credentials": "true" };
  return {
    vary: "origin",
    "access-control-allow-origin": allowed,
    "access-control-expose-headers": "etag",
    "timing-allow-origin": allowed,
    ...credentials,
  };
}

type Handler = (request: Request, address?: string) => Response | Promise<Response>;

/** Every handler, by route and then by method. The record of the API is made from it. */
export function routeTable(context: RouteContext): Map<string, Map<string, Handler>> {
  const { storage, broadcast, access } = context;
  const handlers = new Map<string, Map<string, Handler>>();
  const add = (method: string, route: string, handle: Handler): unknown =>
    handlers.set(route, (handlers.get(route) ?? new Map<string, Handler>()).set(method, handle));

  function addPublic(
    route: string,
    handle: (request: Request, headers: Record<string, string>) => Response | Promise<Response>,
    method = "GET",
  ): void {
    const cors = (request: Request): Record<string, string> =>
      corsHeaders(request.headers.get("origin"), context);
    add(method, route, (request) => handle(request, cors(request)));
    add("OPTIONS", route, (request) => {
      const asked = request.headers.get("access-control-request-headers") ?? "";
      return new Response(null, {
        status: 204,
        headers: { ...cors(request), "access-control-allow-headers": asked },
      });
    });
  }

  const health = healthCheck(storage);
  addPublic(DOCUMENT, (request, cors) =>
    contentResponse(request, context.document(wantsRules(request.url)), { ...DOCUMENT_HEADERS, ...cors }),
  );
  addPublic(`${PREFIX}/events`, (request, cors) => eventStream(request, broadcast, cors));
  addPublic(`${PREFIX}/alive`, (_, cors) => json({ ok: true }, 200, cors));
  addPublic(`${PREFIX}/health`, async (_, cors) => {
    const found = await health();
    return json(found, found.ok ? 200 : 503, cors);
  });

  const evaluate = evaluateRoute(context, PREFIX);
  for (const route of [ALL_FLAGS, ONE_FLAG]) addPublic(route, evaluate, "POST");
  addPublic(REFETCH_EVENTS, (request, cors) => eventStream(request, context.refetches, cors));

  if (access) {
    for (const [route, [type, text]] of Object.entries(inspectorAssets())) {
      const content = toContent(Buffer.from(text), hashOf(text));
      const headers = { ...ASSET_HEADERS, "content-type": `${type}; charset=utf-8` };
      add("GET", PREFIX + route, (request) => contentResponse(request, content, headers));
    }
    for (const [line, privateRoute] of Object.entries(privateRoutes(context))) {
      const [method, route] = line.split(" ");
      add(method!, PREFIX + route!, guarded(line, privateRoute, access, context));
    }
  }
  return handlers;
}

/** Answers the routes. `address` is that of the connection's other end, for counting wrong tokens and trusting a proxy. */
export function createRoutes(
  context: RouteContext,
): (request: Request, address?: string) => Promise<Response> {
  const { access, log } = context;
  const handlers = routeTable(context);
  return async (request, address) => {
    const route = routeOf(new URL(request.url).pathname, context);
    // The page's links are relative.
    if (access && route === PREFIX)
      return new Response(null, { status: 308, headers: { location: `.${PREFIX}/` } });
    const byMethod = route && (handlers.get(route) ?? handlers.get(route.replace(/[^/]+$/, "NAME")));
    if (!byMethod) return json({ message: "There is no such route." }, 404);
    const isHead = request.method === "HEAD";
    const handle = byMethod.get(isHead ? "GET" : request.method);
    const allowed = [...byMethod.keys()];
    if (!handle)
      return json({ message: `Expected ${allowed.join(" or ")}.` }, 405, { allow: allowed.join(", ") });
    try {
      const response = await handle(request, address);
      return isHead ? new Response(null, response) : response;
    } catch (error) {
      return errorResponse(error, log);
    }
  };
}
