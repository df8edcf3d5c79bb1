import { acceptedEncodings, matchesTag, MIN_COMPRESSED_BYTES } from "@signalconf/core";
import { documentStamp } from "../sources/public-folder.ts";

/** A document that a framework's server answers for, in place of its file. */
export interface ServedDocument {
  /** Its URL below the app's base. */
  file: string;
  folders: (string | URL)[];
  /** Called before an answer if the file has changed. */
  reload: () => Promise<unknown>;
  body: (withRules: boolean) => string;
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

/** A build without rules would take `$rules` for a key of its config, so only those who ask get them. */
const asksForRules = (url: string): boolean => new URLSearchParams(/\?.*/.exec(url)?.[0]).has("rules");

/** Gives the answer to a request, whose `url` may be a path: with an ETag, and with gzip where the host can pass that on. */
export function documentAnswer(
  route: ServedDocument,
): (request: Pick<Request, "url" | "headers">, mayCompress: boolean) => Promise<Response> {
  const currentStamp = (): string => documentStamp(route.file, route.folders);
  let stamp = currentStamp();
  let reloaded: Promise<unknown> | undefined;
  const held = new Map<boolean, Held>();

  return async ({ url, headers: asked }, mayCompress) => {
    const now = currentStamp();
    if (now !== stamp) [stamp, reloaded] = [now, route.reload()];
    await reloaded;
    const withRules = asksForRules(url);
    const body = route.body(withRules);
    if (held.get(withRules)?.body !== body) held.set(withRules, { body, etag: etagOf(body) });
    const version = held.get(withRules)!;
    const etag = await version.etag;
    const takesGzip = acceptedEncodings(asked.get("accept-encoding"), ["gzip"]).length > 0;
    const isCompressed = mayCompress && takesGzip && body.length >= MIN_COMPRESSED_BYTES;
    const caching = {
      etag: isCompressed ? `W/${etag}` : etag,
      "cache-control": "no-cache",
      vary: "accept-encoding",
    };
    if (matchesTag(asked.get("if-none-match"), etag))
      return new Response(null, { status: 304, headers: caching });
    const headers = { ...caching, "content-type": "application/json; charset=utf-8" };
    if (!isCompressed) return new Response(body, { headers });
    const gzipped = await (version.gzipped ??= gzip(body));
    return new Response(gzipped, {
      headers: { ...headers, "content-encoding": "gzip", "content-length": `${gzipped.byteLength}` },
    });
  };
}
