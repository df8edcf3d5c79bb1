import type { documentAnswer } from "@signalconf/node";
import type { HostedService } from "@signalconf/server";

/** Where the route file lies. `withConfig` rewrites the document's URL and the service's to it. */
export const ROUTE = "api/signalconf";
export const SERVICE_FOLDER = "_signalconf";

export type Answer = (request: Request) => Promise<Response>;

interface Parts {
  document?: ReturnType<typeof documentAnswer>;
  service?: HostedService;
}

const refusal = (status: number, message: string, headers?: Record<string, string>): Response =>
  Response.json({ message }, { status, headers });

/** The part of a path that follows `_signalconf/`, or nothing for the document. A rewrite keeps the path that was asked for. */
function servicePath({ pathname }: URL): string | undefined {
  const match = new RegExp(`/${SERVICE_FOLDER}(?:/(.*?))?/?$`).exec(pathname);
  return match ? (match[1] ?? "") : undefined;
}

async function askService(
  service: HostedService,
  request: Request,
  base: string,
  path: string,
): Promise<Response> {
  const { method, body, signal } = request;
  const headers = new Headers([...request.headers]);
  headers.delete("accept-encoding");
  const url = new URL(request.url);
  // Next puts its own name there, and the check of the origin needs the one that the browser used.
  url.host = headers.get("host") ?? url.host;
  url.pathname = `${base}${SERVICE_FOLDER}/${path === "index.html" ? "" : path}`;
  const init = { method, headers, signal, body, duplex: "half" };
  const response = await service.fetch(new Request(url, init), { address: service.peerOf(request) });
  if (response.status === 404 && !service.context.access)
    return refusal(
      404,
      "There is no such route, since this server only pushes changes. To read or write overrides, give withConfig the option service, build again, and start with SIGNALCONF_TOKEN set.",
    );
  // Next's shutdown would wait for the connection of a stream that has ended, until that has been idle for long.
  if (["events", "server/events", "ofrep/v1/events"].includes(path))
    response.headers.set("connection", "close");
  return response;
}

/** Answers for the document, and for the service if there is one. Nothing is compressed, since Next would do that again. */
export const routeAnswer =
  (base: string, start: () => Promise<Parts>): Answer =>
  async (request) => {
    // First, since reading the request is what keeps Next from prerendering the answer.
    const path = servicePath(new URL(request.url));
    const { document, service } = await start();
    if (path === undefined) {
      if (!document) return refusal(404, "This app does not fetch its document from its own server.");
      const isRead = request.method === "GET" || request.method === "HEAD";
      return isRead ? document(request, false) : refusal(405, "Expected GET.", { allow: "GET" });
    }
    if (!service) return refusal(404, "There is no such route. Give withConfig the option live or service.");
    // Next takes a last slash away, and the links of the inspector's page are relative.
    if (path === "" && service.context.access)
      return new Response(null, {
        status: 307,
        headers: { location: `${base}${SERVICE_FOLDER}/index.html` },
      });
    return askService(service, request, base, path);
  };
