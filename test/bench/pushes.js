// One changed key, from a real service to the store of a page. Nothing here knows what the stream's bytes mean.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { pipeline } from "node:stream";
import { buildLiveApp, filled } from "./live-app.js";
import { ISOLATION, withBrowser } from "./pages.js";
import { BIN, patch, startNode, stopAll } from "./processes.js";
import { median, shapeColumns, shapesOf } from "./samples.js";

/** The first pushes may still overlap with the stream's first document. */
const WARM_UP = 3;

/** Passes all on to the service, and adds the headers that give a page a precise clock. */
async function isolatingProxy({ port }) {
  const proxy = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const upstream = request({ host: "127.0.0.1", port, method, path, headers }, (answer) => {
      outgoing.writeHead(answer.statusCode, { ...answer.headers, ...ISOLATION });
      pipeline(answer, outgoing, () => {});
    });
    upstream.on("error", () => outgoing.destroy()).end();
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return proxy;
}

/** Runs in the page before the app, and notes when each chunk of an event stream arrives. */
function watchStreams() {
  const realFetch = globalThis.fetch;
  globalThis.chunks = [];
  globalThis.fetch = async (...args) => {
    const response = await realFetch(...args);
    if (!response.headers.get("content-type")?.includes("event-stream")) return response;
    const noting = new TransformStream({
      transform(chunk, controller) {
        globalThis.chunks.push({ at: performance.now(), bytes: chunk.byteLength });
        controller.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(noting), response);
  };
}

/** Runs in the page. `pushed` settles once the store has `value` at `path`. */
function expectPush({ path, value }) {
  const { chunks, store } = globalThis;
  chunks.length = 0;
  globalThis.pushed = new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The change did not arrive")), 20_000);
    const stop = store.subscribe(path, (now) => {
      const end = performance.now();
      if (now !== value) return;
      stop();
      clearTimeout(timer);
      if (chunks.length === 0) reject(new Error("The change did not come by the stream"));
      else resolve({ ms: end - chunks[0].at, bytes: chunks.reduce((sum, { bytes }) => sum + bytes, 0) });
    });
  });
}

/** Runs in the page. */
async function timeParsing() {
  const text = await (await fetch("/config.json")).text();
  const start = performance.now();
  JSON.parse(text);
  return { parse: performance.now() - start, length: text.length };
}

async function measure(browser, shape, rounds) {
  const { root, paths } = await buildLiveApp("pushes", shape);
  const path = paths[shape.count / 2];
  const server = await startNode([BIN, "serve", "dist", "--port", "0"], root);
  const proxy = await isolatingProxy(server);
  const tab = await browser.newPage();
  try {
    await tab.addInitScript(watchStreams);
    await tab.goto(`http://127.0.0.1:${proxy.address().port}/`);
    await tab.waitForFunction("window.store && chunks.length > 0");
    const samples = [];
    for (let round = 0; round < WARM_UP + rounds; round++) {
      const value = 100 + round;
      await tab.evaluate(expectPush, { path, value });
      const [push] = await Promise.all([tab.evaluate("pushed"), patch(server, filled([path], value))]);
      samples.push({ ...push, ...(await tab.evaluate(timeParsing)) });
    }
    const typical = (name) => median(samples.slice(WARM_UP).map((sample) => sample[name]));
    return {
      ...shapeColumns(shape),
      "document, bytes": typical("length"),
      "push, bytes": typical("bytes"),
      "push, ms": typical("ms"),
      "JSON.parse, ms": typical("parse"),
      ratio: typical("ms") / typical("parse"),
    };
  } finally {
    await tab.close();
    proxy.close().closeAllConnections();
    await server.stop();
  }
}

export async function run(table, { quick }) {
  const rows = [];
  try {
    await withBrowser(async (browser) => {
      for (const shape of shapesOf([10_000])) rows.push(await measure(browser, shape, quick ? 15 : 101));
    });
  } finally {
    await stopAll();
  }
  table("One changed key: from its first byte in the page to the store, against parsing the document", rows);
}
