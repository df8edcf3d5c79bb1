import { decodeText } from "./decode.ts";
import { parseDocument } from "./document.ts";
import { isError, sourceError } from "./error.ts";
import type { Answer } from "./source.ts";
import { MAX_BYTES } from "./tree.ts";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Fetches a document, trying up to three times until `init.signal` aborts. */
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
    if (attempt > 2 || init.signal.aborted || !isError(answer) || answer.code !== "unreachable")
      return answer;
    await new Promise((resume) => setTimeout(resume, ((attempt + Math.random()) * timeout) / 50));
  }
}

async function readResponse(response: Response, url: string): Promise<Answer> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
    if ((size += chunk.length) > MAX_BYTES) {
      void reader!.cancel();
      return sourceError("too-large", url, "expected at most 5 MB");
    }
  // S3 and its like answer 403 for a file that is not there.
  if (/40[34]|410/.test(`${response.status}`))
    return sourceError("absent", url, `got HTTP ${response.status}: deploy the file`);
  if (!response.ok) throw Error(`HTTP ${response.status}`);
  return parseDocument(decodeText(new Uint8Array(await new Blob(chunks).arrayBuffer())), url);
}
