// What one changed key of a large document costs the service in bytes, with real clients.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { createConfigStore, liveSource } from "signalconf";
import { BIN, patch, startNode } from "./processes.js";
import { configOf, median } from "./samples.js";
import { project } from "./scratch.js";

const CLIENTS = 200;
const PATIENCE = 60_000;

/** Passes connections on to the service, and counts what it sends on them. */
async function countingProxy({ port }) {
  const counter = { bytes: 0 };
  const proxy = createServer((client) => {
    const service = connect(port, "127.0.0.1");
    pipeline(client, service, client, () => {});
    service.on("data", (chunk) => (counter.bytes += chunk.length));
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return { counter, proxy };
}

async function allHave(stores, title) {
  const deadline = performance.now() + PATIENCE;
  while (stores.some((store) => store.get("title") !== title)) {
    if (performance.now() > deadline) throw new Error("A change did not reach every client");
    await pause(10);
  }
}

export async function bytesToLiveClients() {
  const keys = Object.keys(configOf(1000).values);
  const documentOf = (text) => ({ ...Object.fromEntries(keys.map((key) => [key, text()])), title: "" });
  const document = documentOf(() => randomBytes(494).toString("hex"));
  const cwd = project("live-clients", {
    "config.json": documentOf(() => ""),
    "public/config.json": document,
  });
  const server = await startNode([BIN, "serve", "--port", "0"], cwd);
  const { counter, proxy } = await countingProxy(server);
  const stores = [];
  try {
    while (stores.length < CLIENTS) {
      stores.push(createConfigStore({ sources: [liveSource(`http://127.0.0.1:${proxy.address().port}`)] }));
      await stores.at(-1).ready;
    }
    const samples = [];
    for (const title of ["first", "second", "third", "fourth"]) {
      counter.bytes = 0;
      await patch(server, { title });
      await allHave(stores, title);
      samples.push(counter.bytes);
    }
    // The first write overlaps with the documents that open the streams.
    const bytes = median(samples.slice(1));
    return {
      "document, bytes": JSON.stringify(document).length,
      streams: CLIENTS,
      "bytes sent": bytes,
      "bytes a stream": Math.round(bytes / CLIENTS),
    };
  } finally {
    for (const store of stores) store.dispose();
    proxy.close();
    await server.stop();
  }
}
