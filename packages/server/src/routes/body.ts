import { decodeText, isError, MAX_BYTES, parseDocument, type Tree } from "@signalconf/core";
import { lineFinder, repeatedKeys, strictJsonFault } from "@signalconf/node";
import { Refusal } from "../overrides/refusal.ts";

const CLOSE = { connection: "close" };
const NAME = "the request";

/** A request's JSON object. Reading stops at the limit. */
export async function readBody(
  request: Request,
  warn: (message: string) => void,
  limit: number = MAX_BYTES,
): Promise<Tree> {
  const tooLarge = (headers?: Record<string, string>): Refusal =>
    new Refusal(413, `Expected a body of at most ${limit} bytes.`, headers);
  const declared = Number(request.headers.get("content-length"));
  // A client that is cut off while it writes never sees the answer, so Node may discard a body that is not far over.
  if (declared > limit) throw tooLarge(declared > 4 * MAX_BYTES ? CLOSE : {});
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
    if ((size += chunk.length) > limit) throw tooLarge(CLOSE);
  const text = decodeText(Buffer.concat(chunks));
  const body = parseDocument(text, NAME);
  if (isError(body)) {
    if (body.code === "absent") throw new Refusal(400, "Expected a JSON object as the body.");
    throw new Refusal(400, (strictJsonFault(text, NAME, "a request's body") ?? body).message);
  }
  // One line for a request, however many it has.
  const [repeated, ...more] = repeatedKeys(text);
  const rest = more.length > 0 ? ` It has ${more.length} more.` : "";
  if (repeated) warn(`${lineFinder(NAME, text)(repeated.offset)}: ${repeated.message}${rest}`);
  return body;
}
