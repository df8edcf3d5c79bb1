import { decodeText, isError, MAX_BYTES, parseDocument, type Tree } from "@signalconf/core";
import { Refusal } from "./refusal.ts";

/** A request's JSON object. Reading stops at the limit. */
export async function readBody(request: Request, limit: number = MAX_BYTES): Promise<Tree> {
  const tooLarge = (): Refusal =>
    new Refusal(413, `Expected a body of at most ${limit} bytes.`, { connection: "close" });
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge();
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
    if ((size += chunk.length) > limit) throw tooLarge();
  const body = parseDocument(decodeText(Buffer.concat(chunks)), "the request");
  if (!isError(body)) return body;
  throw new Refusal(400, body.code === "absent" ? "Expected a JSON object as the body." : body.message);
}
