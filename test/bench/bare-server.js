// The peer of the service: node:http sending a fixed buffer, and broadcasting whatever is sent to it.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const body = Buffer.from(process.argv[2]);
const streams = new Set();

const server = createServer(async (request, response) => {
  if (request.url === "/config.json") {
    const isFresh = !!request.headers["if-none-match"];
    response.writeHead(
      isFresh ? 304 : 200,
      isFresh
        ? { etag: '"1"' }
        : { "content-type": "application/json", "content-length": body.length, etag: '"1"' },
    );
    response.end(isFresh ? undefined : body);
  } else if (request.method === "GET") {
    streams.add(
      response
        .writeHead(200, { "content-type": "text/event-stream" })
        .on("close", () => streams.delete(response)),
    );
    response.write(`data: ${body}\n\n`);
  } else {
    const event = Buffer.from(`data: ${await text(request)}\n\n`);
    for (const stream of streams) stream.write(event);
    response.end("{}");
  }
});
server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }, () =>
  console.log(`Listening on http://127.0.0.1:${server.address().port}/`),
);
