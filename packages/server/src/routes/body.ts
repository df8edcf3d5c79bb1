import { decodeText, isError, MAX_BYTES, parseDocument, type Tree } from "@signalconf/core";
import { Refusal } from "../overrides/refusal.ts";

const CLOSE = { connection: "close" };

/** A request's JSON object. Reading stops at the limit. */
export async function readBody(request: Request, limit: number = MAX_BYTES): Promise<Tree> {
  const tooLarge = (headers?: Record<string, string>): Refusal =>
    new Refusal(413, `Expected a body of at most ${limit} bytes.`, headers);
  const declared = Number(request.headers.get("content-length"));
  // A client that is cut off while it writes never sees the answer, so Node may discard a body that is not far over.
  if (declared > limit) throw tooLarge(declared > 4 * MAX_BYTES ? CLOSE : {});
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
    if ((size += chunk.length) > limit) throw tooLarge(CLOSE);
  const body = parseDocument(decodeText(Buffer.concat(chunks)), "the request");
  if (!isError(body)) return body;
  throw new Refusal(400, body.code === "absent" ? "Expected a JSON object as the body." : body.message);
}
