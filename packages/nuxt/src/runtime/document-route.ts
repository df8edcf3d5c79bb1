import { matchesTag, pathOfUrl } from "@signalconf/core";
import { documentStamp } from "@signalconf/node";

/** The parts of an h3 event that the route uses. */
export interface RequestEvent {
  method: string;
  path: string;
  headers: Headers;
}

interface Route {
  /** The document's URL below `base`. */
  file: string;
  base: string;
  folders: (string | URL)[];
  reload: () => Promise<unknown>;
  body: () => string;
}

async function etagOf(body: string): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(body)));
  return `"${btoa(String.fromCharCode(...hash))}"`;
}

/** A handler that answers for the document with the runtime layer, and passes every other request on. */
export function documentRoute(route: Route): (event: RequestEvent) => Promise<Response> | undefined {
  const file = pathOfUrl(route.file);
  const { pathname } = new URL(file, new URL(route.base.replace(/\/?$/, "/"), "http://localhost"));
  const paths = [pathname, decodeURI(pathname)];
  const currentStamp = (): string => documentStamp(route.file, route.folders);
  let stamp = currentStamp();
  let reloaded: Promise<unknown> | undefined;
  let tagged: [body: string, etag: Promise<string>] | undefined;

  async function answer(event: RequestEvent): Promise<Response> {
    const now = currentStamp();
    if (now !== stamp) [stamp, reloaded] = [now, route.reload()];
    await reloaded;
    const body = route.body();
    const etag = await (tagged?.[0] === body ? tagged : (tagged = [body, etagOf(body)]))[1];
    const headers = { etag, "cache-control": "no-cache" };
    return matchesTag(event.headers.get("if-none-match"), etag)
      ? new Response(null, { status: 304, headers })
      : new Response(body, { headers: { ...headers, "content-type": "application/json; charset=utf-8" } });
  }

  return (event) =>
    /^(GET|HEAD)$/.test(event.method) && paths.includes(event.path.split("?")[0]!)
      ? answer(event)
      : undefined;
}
