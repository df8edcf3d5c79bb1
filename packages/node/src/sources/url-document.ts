import {
  type Answer,
  type ConfigError,
  decodeText,
  type DocumentOptions,
  documentSource,
  isError,
  revalidatingFetch,
  type Source,
} from "@signalconf/core";
import { tellDoubts } from "../formats/doubts.ts";
import { FETCHED, strictJsonFault } from "../formats/json-text.ts";
import { repeatedKeys } from "../formats/key-offsets.ts";

/** `response`, whose text goes to `take` once its reader has come to the end. */
function tapped(response: Response, take: (text: string) => void): Response {
  if (response.status !== 200 || !response.body) return response;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const tap = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array>({
    transform(chunk, controller) {
      chunks.push(chunk);
      controller.enqueue(chunk);
    },
    flush: async () => take(decodeText(new Uint8Array(await new Blob(chunks).arrayBuffer()))),
  });
  return new Response(response.body.pipeThrough(tap), response);
}

/**
 * The document at a full URL, for a server, which also names a key given twice and the line of a fault. It listens in
 * on core's reader, since a way to replace that would be in every browser's bundle.
 */
export function urlDocumentSource(url: string, options?: DocumentOptions): Source {
  const send = revalidatingFetch();
  let text = "";
  let checked = "";
  const source = documentSource(url, url, options, async (...request) =>
    tapped(await send(...request), (body) => (text = body)),
  );
  const { name } = source;
  const faultOf = (error: ConfigError): ConfigError =>
    (error.code === "malformed" && strictJsonFault(text, name, FETCHED)) || error;

  function examine(answer: Answer): Answer {
    if (isError(answer)) return faultOf(answer);
    if (text !== checked) tellDoubts(name, name, text, repeatedKeys(text));
    checked = text;
    return answer;
  }
  return {
    ...source,
    load() {
      const answer = source.load();
      return answer instanceof Promise ? answer.then(examine) : answer;
    },
  };
}
