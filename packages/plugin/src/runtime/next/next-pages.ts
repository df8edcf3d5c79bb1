// An entry of its own, since only an API route of the Pages Router needs Node's request and response.
import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { NodeRequest } from "srvx/node";
import type { Answer } from "./next-route.ts";

/** Not srvx's `toNodeHandler`, which gives the headers as a flat list that Next's compression misreads. */
export const apiRoute =
  (answer: Answer) =>
  async (req: IncomingMessage, res: ServerResponse): Promise<void> => {
    const { status, headers, body } = await answer(new NodeRequest({ req, res }));
    res.writeHead(status, Object.fromEntries(headers));
    if (!body) return void res.end();
    // With Next's own listeners, those of `pipeline` would make Node warn of a leak.
    const stream = Readable.fromWeb(body as ReadableStream);
    res.once("close", () => stream.destroy());
    stream.once("error", () => res.destroy()).pipe(res);
  };
