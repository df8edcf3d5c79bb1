import type { IncomingMessage, ServerResponse } from "node:http";
import { after, matchesTag, type Maybe } from "@signalconf/core";
import { type Compressed, type Compressor, createCompressor, encodingsOf } from "./compression.ts";

/** One version of a body that is held in memory. */
export interface Content {
  body: Buffer<ArrayBuffer>;
  etag: string;
  compressed: Compressor;
}

interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: Buffer<ArrayBuffer>;
}

export const toContent = (body: Buffer<ArrayBuffer>, etag: string): Content => ({
  body,
  etag,
  compressed: createCompressor(body.length, () => body),
});

/** A compressed form has the weak ETag, so a tag from either form revalidates both. Ranges are ignored. */
function answerWith(
  { body, etag, compressed }: Content,
  given: Record<string, string>,
  heldTags: string | null | undefined,
  acceptEncoding: string | null | undefined,
): Maybe<Answer> {
  // In Node 20, adding keys to a spread copy takes microseconds, and this runs for every public read.
  const headers: Record<string, string> = Object.assign({}, given);
  headers.vary = given.vary ? `${given.vary}, accept-encoding` : "accept-encoding";
  headers.etag = etag;
  if (matchesTag(heldTags, etag)) {
    if (heldTags!.includes(`W/${etag}`)) headers.etag = `W/${etag}`;
    return { status: 304, headers };
  }
  const [encoding] = encodingsOf(acceptEncoding);
  return after(encoding && compressed(encoding), (smaller: Compressed): Answer => {
    if (smaller) Object.assign(headers, { "content-encoding": encoding, etag: `W/${etag}` });
    headers["content-length"] = `${(smaller ?? body).length}`;
    return { status: 200, headers, body: smaller ?? body };
  });
}

/** Answers a GET or HEAD of `node:http`. */
export function sendContent(
  request: IncomingMessage,
  response: ServerResponse,
  content: Content,
  given: Record<string, string>,
): void {
  const answer = answerWith(
    content,
    given,
    request.headers["if-none-match"],
    request.headers["accept-encoding"],
  );
  void after(answer, ({ status, headers, body }) => {
    // A host's timeout may have answered in the meantime.
    if (response.headersSent) return;
    response.writeHead(status, headers).end(request.method === "HEAD" ? undefined : body);
  });
}

/** Answers a web-standard GET. */
export async function contentResponse(
  request: Request,
  content: Content,
  given: Record<string, string>,
): Promise<Response> {
  const [heldTags, acceptEncoding] = [
    request.headers.get("if-none-match"),
    request.headers.get("accept-encoding"),
  ];
  const { status, headers, body } = await answerWith(content, given, heldTags, acceptEncoding);
  return new Response(body, { status, headers });
}
