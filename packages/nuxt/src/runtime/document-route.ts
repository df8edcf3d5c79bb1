import { acceptedEncodings, matchesTag, MIN_COMPRESSED_BYTES, pathOfUrl } from "@signalconf/core";
import { documentStamp } from "@signalconf/node";

/** The parts of an h3 event that the route uses. */
export interface RequestEvent {
  method: string;
  path: string;
  headers: Headers;
  node?: { req: { socket?: { bytesRead?: number } } };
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

/** One version of the document. */
interface Held {
  body: string;
  etag: Promise<string>;
  gzipped?: Promise<ArrayBuffer>;
}

/** Node runs this in its thread pool, and it needs none of Node's modules. */
const gzip = (body: string): Promise<ArrayBuffer> =>
  new Response(new Blob([body]).stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();

/**
 * Only a request that came over a socket of this process is compressed for. Nitro's own `$fetch` does not
 * decompress, and serverless hosts encode a body themselves or take JSON for text.
 */
function takesGzip({ node, headers }: RequestEvent): boolean {
  const isOverSocket = Boolean(node?.req.socket?.bytesRead);
  return isOverSocket && acceptedEncodings(headers.get("accept-encoding"), ["gzip"]).length > 0;
}

/** A handler that answers for the document with the runtime layer, and passes every other request on. */
export function documentRoute(route: Route): (event: RequestEvent) => Promise<Response> | undefined {
  const file = pathOfUrl(route.file);
  const { pathname } = new URL(file, new URL(route.base.replace(/\/?$/, "/"), "http://localhost"));
  const paths = [pathname, decodeURI(pathname)];
  const currentStamp = (): string => documentStamp(route.file, route.folders);
  let stamp = currentStamp();
  let reloaded: Promise<unknown> | undefined;
  let held: Held | undefined;

  async function answer(event: RequestEvent): Promise<Response> {
    const now = currentStamp();
    if (now !== stamp) [stamp, reloaded] = [now, route.reload()];
    await reloaded;
    const body = route.body();
    if (held?.body !== body) held = { body, etag: etagOf(body) };
    const version = held;
    const etag = await version.etag;
    const isCompressed = body.length >= MIN_COMPRESSED_BYTES && takesGzip(event);
    const caching = {
      etag: isCompressed ? `W/${etag}` : etag,
      "cache-control": "no-cache",
      vary: "accept-encoding",
    };
    if (matchesTag(event.headers.get("if-none-match"), etag))
      return new Response(null, { status: 304, headers: caching });
    const headers = { ...caching, "content-type": "application/json; charset=utf-8" };
    if (!isCompressed) return new Response(body, { headers });
    const gzipped = await (version.gzipped ??= gzip(body));
    return new Response(gzipped, {
      headers: { ...headers, "content-encoding": "gzip", "content-length": `${gzipped.byteLength}` },
    });
  }

  return (event) =>
    /^(GET|HEAD)$/.test(event.method) && paths.includes(event.path.split("?")[0]!)
      ? answer(event)
      : undefined;
}
