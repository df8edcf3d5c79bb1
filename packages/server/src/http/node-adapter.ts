import type { IncomingMessage, ServerResponse } from "node:http";
// h3's own adapter, without h3: installed at the top of a Nuxt app, h3 2 would take the place of Nitro's h3 1.
import { toNodeHandler } from "srvx/node";
import { sendContent } from "../content/content.ts";
import { type Site, staticFiles } from "../content/static-files.ts";
import { STREAM_HEADERS, wantsRules, wishesOf } from "../overrides/broadcast.ts";
import { warnerOf } from "../telemetry/log.ts";
import { corsHeaders, DOCUMENT, DOCUMENT_HEADERS, PREFIX, type RouteContext, routeOf } from "./routes.ts";

/** A listener for `http.createServer`, and middleware for Connect and Express: what is not its own goes to `next`. */
export type NodeHandler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

export function nodeAdapter(
  context: RouteContext,
  routes: (request: Request, address?: string) => Promise<Response>,
  site?: Site,
): NodeHandler {
  const { broadcast, overrides, log } = context;
  const serveFile = site && staticFiles(site, () => broadcast.current(overrides.config().appliesRules), log);
  const fetch = (request: Request & { ip?: string }): Promise<Response> => routes(request, request.ip);
  const viaRoutes = toNodeHandler(fetch) as (request: IncomingMessage, response: ServerResponse) => unknown;

  /** The two routes that every client uses are answered without building a `Request` and a `Response`. */
  function answerDirectly(
    route: string | undefined,
    request: IncomingMessage,
    response: ServerResponse,
  ): boolean {
    if (request.method !== "GET") return false;
    if (route === DOCUMENT) {
      const headers = { ...DOCUMENT_HEADERS, ...corsHeaders(request.headers.origin, context) };
      sendContent(request, response, context.document(wantsRules(request.url!)), headers);
      return true;
    }
    if (route !== `${PREFIX}/events` || broadcast.isFull()) return false;
    response.writeHead(200, { ...STREAM_HEADERS, ...corsHeaders(request.headers.origin, context) });
    const leave = broadcast.join({
      ...wishesOf(request.url!),
      write: (bytes) => response.write(bytes),
      backlog: () => response.writableLength,
      close: (now) => (now ? response.destroy() : response.end()),
    });
    response.on("close", leave);
    return true;
  }

  return (request, response, next) => {
    const path = request.url!.split("?", 1)[0]!;
    const route = routeOf(path, context);
    try {
      if (answerDirectly(route, request, response)) return;
      if (route) return void viaRoutes(request, response);
      if (serveFile?.(request, response, path)) return;
    } catch (error) {
      warnerOf(log)(`Cannot answer ${path}: ${String(error)}`);
      return void (response.headersSent ? response.destroy() : response.writeHead(500).end());
    }
    if (next) next();
    else
      response
        .writeHead(404, { "content-type": "text/plain", "cache-control": "no-store" })
        .end("Not found\n");
  };
}
