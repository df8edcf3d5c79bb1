import { createConfigStore, liveSource } from "@signalconf/core";
import * as fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { createBroadcast } from "../../src/overrides/broadcast.ts";
import { builtApp, eventsOf, serve } from "../service.ts";

const numbered = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`key${index}`, value]));

test.each([
  ["flat", numbered(10_000, 0), { key7: 1 }],
  ["in groups", numbered(100, numbered(100, 0)), { "key7.key7": 1 }],
])(
  "one changed key of 10,000, %s, is under 1 kB, and other clients get the document",
  async (_, values, change) => {
    const { url, call, document } = await serve({}, builtApp({ "dist/config.json": values }));
    const [patches, wholes] = await Promise.all(
      ["?patches", ""].map((query) => eventsOf(`${url}/_signalconf/events${query}`)),
    );
    await Promise.all([patches(), wholes()]);
    await call("PATCH", "overrides", change);
    expect((await patches()).length).toBeLessThan(1000);
    expect(await wholes()).toBe(`data: ${JSON.stringify(await document())}`);
  },
  30_000,
);

/** The service's broadcast and the real client, with a network between them that loses what the test says. */
function connect() {
  let values = {};
  let resolved = { layers: [] };
  const overrides = {
    revision: () => resolved,
    document: () => values,
    onChange: () => () => {},
  };
  const broadcast = createBroadcast(overrides, 10, () => {});
  const line = { losing: false, cut: () => {}, patches: 0 };
  vi.stubGlobal("fetch", async (url, { signal }) => {
    if (!url.includes("events")) return new Response(JSON.stringify(values));
    const body = new ReadableStream({
      start(stream) {
        const write = (bytes) => {
          if (!line.losing) stream.enqueue(bytes);
          if (bytes.includes("event: patch")) line.patches++;
        };
        const leave = broadcast.join({
          wantsPatches: url.endsWith("?patches"),
          write,
          backlog: () => 0,
          close() {},
        });
        line.cut = () => void (leave() && stream.error(new Error("cut")));
        signal.addEventListener("abort", line.cut);
      },
    });
    return new Response(body, { headers: { "content-type": "text/event-stream" } });
  });
  const store = createConfigStore({ sources: [liveSource("http://127.0.0.1/")] });
  function publish(next) {
    [values, resolved] = [next, { layers: [] }];
    broadcast.publish();
  }
  return { store, line, publish, close: () => [store.dispose(), broadcast.close()] };
}

test(
  "any sequence of patches, gaps and reconnects ends at the server's document",
  { timeout: 60_000 },
  async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
    const leaf = fc.constantFrom(null, null, 0, "", "a\nb", false, [], [null, { a: 1 }], {});
    const object = (inner) =>
      fc.dictionary(fc.constantFrom("a", "b", "0", "constructor"), inner, { noNullPrototype: true });
    const document = object(fc.oneof(leaf, object(fc.oneof(leaf, object(leaf)))));
    const step = fc.tuple(
      fc.constantFrom("arrives", "arrives", "arrives", "is lost", "follows a cut"),
      document,
    );
    // Long enough that a patch is shorter than the document.
    const ballast = "x".repeat(2000);
    let patches = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 10 }), document, async (steps, last) => {
        const { store, line, publish, close } = connect();
        await store.ready;
        for (const [index, [fate, values]] of [...steps, ["arrives", last]].entries()) {
          line.losing = fate === "is lost";
          if (fate === "follows a cut") line.cut();
          const sent = { ...values, ballast, index };
          publish(sent);
          line.losing = false;
          if (fate !== "arrives") continue;
          while (store.get("index") !== index) await vi.advanceTimersByTimeAsync(1000);
          expect(JSON.parse(JSON.stringify(store.current))).toEqual(sent);
        }
        patches += line.patches;
        close();
      }),
      { seed: 13, numRuns: 200 },
    );
    expect(patches).toBeGreaterThan(400);
  },
);
