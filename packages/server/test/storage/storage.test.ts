import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtApp, serve } from "../service.ts";

test("a folder in format 1 opens whole, and goes on from there", async () => {
  const app = builtApp();
  cpSync(join(import.meta.dirname, "../fixtures/files-v1"), join(app.cwd, ".signalconf/data"), {
    recursive: true,
  });
  const first = await serve({}, app);
  expect(await (await first.call("GET", "history")).json()).toEqual([
    {
      version: 2,
      time: "2026-12-20T09:30:00.000Z",
      message: "Retry more",
      values: { title: "Café", api: { retries: 5 } },
    },
    { version: 1, time: "2026-12-20T09:00:00.000Z", message: "", values: { title: "Café" } },
  ]);
  await first.call("PATCH", "overrides", { banner: "New" });
  await first.close();
  expect(await (await serve({}, app)).document()).toEqual({
    title: "Café",
    banner: "New",
    api: { retries: 5 },
  });
});

test.for(["data", "deep/".repeat(30)])(
  "a second service cannot open a folder that is in use (%#)",
  async (storage) => {
    const first = await serve({ storage });
    await expect(serve({ storage }, first)).rejects.toThrow(/another process uses this storage/);
    expect((await first.call("PUT", "overrides", {})).status).toBe(200);
  },
);

test.for([
  ['{"format":1,"version":1,"ti', /damaged.*0000000001\.json/],
  ['{"format":3}', /expected format 1 or 2, got 3/],
] as const)("a file that holds %s is reported and left as it is", async ([text, message]) => {
  const app = builtApp({ "data/0000000001.json": text });
  await expect(serve({ storage: "data" }, app)).rejects.toThrow(message);
  expect(readFileSync(join(app.cwd, "data/0000000001.json"), "utf8")).toBe(text);
});
