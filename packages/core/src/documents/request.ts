import type { Answer } from "../sources/source.ts";
import { decodeText } from "../values/decode.ts";
import { isError, sourceError } from "../values/error.ts";
import { MAX_BYTES } from "../values/tree.ts";
import { parseDocument } from "./parse-document.ts";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const ATTEMPTS = 3;

/** S3 and its like answer 403 for a file that is not there. */
const ABSENT_STATUSES = [403, 404, 410];

/** A body's bytes, or nothing if there are more than `limit`. Reading stops there. */
async function readBytes(body: Body["body"], limit: number): Promise<Uint8Array | undefined> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
    if (size > limit) {
      reader.releaseLock();
      return undefined;
    }
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

async function readResponse(response: Response, url: string): Promise<Answer> {
  const { body, status } = response;
  const bytes = await readBytes(body, MAX_BYTES);
  if (!bytes) {
    void body?.cancel();
    return sourceError("too-large", url, "expected at most 5 MB");
  }
  if (ABSENT_STATUSES.includes(status))
    return sourceError("absent", url, `got HTTP ${status}: deploy the file`);
  if (!response.ok) throw new Error(`HTTP ${status}`);
  return parseDocument(decodeText(bytes), url);
}

/** Fetches a document. While it is unreachable, tries again a few times or until `init.signal` aborts. */
export async function requestDocument(
  url: string,
  init: RequestInit & { signal: AbortSignal },
  timeout: number,
  send: Fetch,
): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    let answer: Answer;
    try {
      answer = await readResponse(await send(url, init), url);
    } catch (cause) {
      const reason = init.signal.aborted ? `no answer in ${timeout} ms` : String(cause);
      answer = sourceError("unreachable", url, `${reason}: check the server`, { cause });
    }
    const isUnreachable = isError(answer) && answer.code === "unreachable";
    if (!isUnreachable || attempt === ATTEMPTS || init.signal.aborted) return answer;
    const pause = ((attempt + Math.random()) * timeout) / 50;
    await new Promise((resume) => setTimeout(resume, pause));
  }
}
