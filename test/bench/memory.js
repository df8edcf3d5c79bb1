import { once } from "node:events";
import { createServer } from "node:http";
import { createConfigStore, fetchSource } from "signalconf";
import { configOf, inTurns, timed } from "./samples.js";

async function heapKb() {
  await new Promise((resume) => setImmediate(resume));
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1000;
}

/** How much the heap grows over `count` steps, after a tenth as many to warm up. */
async function growth(count, step) {
  for (let index = 0; index < count / 10; index++) await step(index);
  const before = await heapKb();
  for (let index = 0; index < count; index++) await step(index);
  return { times: count, "kB of heap gained": Math.round((await heapKb()) - before) };
}

async function heap(table) {
  let tick = 0;
  const store = createConfigStore({ sources: [configOf(100, 10).values, () => ({ tick: tick++ })] });
  store.subscribe("tick", () => {});
  table("Heap", [
    { work: "refresh", ...(await growth(100_000, () => store.refresh())) },
    {
      work: "subscribe and leave",
      ...(await growth(10_000, (index) => store.subscribe(`key${index}`, () => {})())),
    },
    { work: "fork and read", ...(await growth(10_000, (index) => store.fork({ tick: index }).get("tick"))) },
  ]);
}

async function sizes(table) {
  const chunk = Buffer.alloc(1 << 16, " ");
  const bodies = {
    "35,000 keys": JSON.stringify(configOf(35_000, 100).values),
    "350,000 keys": JSON.stringify(configOf(350_000, 100).values),
    "5 MB of keys": JSON.stringify(configOf(500_000, 100).values),
    "500,000 levels": `${'{"a":'.repeat(500_000)}1${"}".repeat(500_000)}`,
    "1 GB": undefined,
  };
  const server = createServer(async (request, response) => {
    const body = bodies[decodeURIComponent(request.url.slice(1))];
    for (let sent = 0; !body && sent < 1 << 14 && !response.destroyed; sent++)
      await new Promise((resume) => response.write(chunk, resume));
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const rows = [];
  for (const [name, body] of Object.entries(bodies)) {
    let store;
    let grown = 0;
    const load = async () => {
      const before = (await heapKb(), process.memoryUsage());
      const url = `http://127.0.0.1:${server.address().port}/${encodeURIComponent(name)}`;
      const time = await timed(
        () => (store = createConfigStore({ sources: [fetchSource(url)], onRuntimeError: "ignore" })).ready,
      );
      const after = process.memoryUsage();
      grown = (after.heapUsed + after.arrayBuffers - before.heapUsed - before.arrayBuffers) / 1e6;
      return time;
    };
    const { ms } = await inTurns(3, { ms: load });
    rows.push({
      document: name,
      MB: body ? body.length / 1e6 : 1074,
      result: store.error?.code ?? "loaded",
      ms,
      "MB in use after": grown,
    });
  }
  server.close().closeAllConnections();
  table("A first load over loopback", rows);
}

export async function run(table) {
  await heap(table);
  await sizes(table);
}
