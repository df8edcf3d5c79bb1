import { MAX_BYTES } from "../values/tree.ts";
import type { Fetch } from "./request.ts";

/** `fetch` with revalidation by ETag, for runtimes whose `fetch` has no HTTP cache to do it. */
export function revalidatingFetch(): Fetch {
  let kept: { etag: string; chunks: Uint8Array<ArrayBuffer>[] } | undefined;
  return async (url, init) => {
    const known = kept;
    const headers = new Headers(init.headers);
    if (known) {
      headers.set("if-none-match", known.etag);
      // Left to itself, `fetch` adds "no-cache" to a conditional request, and many servers then never answer 304.
      headers.set("cache-control", "max-age=0");
    }
    const response = await fetch(url, { ...init, headers });
    if (known && response.status === 304) return new Response(new Blob(known.chunks));
    const etag = response.headers.get("etag");
    if (!etag || !response.ok || !response.body) return response;

    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    const keep = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array>({
      transform(chunk, controller) {
        size += chunk.length;
        chunks.push(chunk);
        controller.enqueue(chunk);
      },
      flush() {
        if (size <= MAX_BYTES) kept = { etag, chunks };
      },
    });
    return new Response(response.body.pipeThrough(keep));
  };
}

/** Proxies that compress make an ETag weak, and a cache may send several. */
export const matchesTag = (header: string | null | undefined, etag: string): boolean =>
  header === "*" || (header ?? "").includes(etag);
