import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { freePort } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";
import { serve } from "./service.ts";

const follow = `import { createInterface } from "node:readline";
import { loadConfig } from "signalconf/node";
const store = await loadConfig({ cwd: "worker", ...JSON.parse(process.argv[2]) });
const print = () => console.log(JSON.stringify({ ...store.current, refused: store.error?.issues[0].path }));
print();
store.subscribe(print);
if (process.argv[3]) createInterface({ input: process.stdin }).on("close", store.dispose);`;

let app: App;
beforeAll(() => {
  app = createApp({
    "config.json": { banner: "Welcome", size: "small", api: { retries: 3 } },
    // Another build, in which `size` is a number.
    "worker/config.json": { banner: "Welcome", size: 1, api: { retries: 3 }, own: "" },
    "follow.js": follow,
  });
});
afterAll(() => app.remove());

const command = (options: object, ...rest: string[]) => [
  machineNode(),
  "follow.js",
  JSON.stringify(options),
  ...rest,
];
const printed = (output: string) => (output.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));

test("loadConfig starts with the overrides, above its environment, and follows them until dispose", async () => {
  const service = await serve(app);
  await service.patch({ banner: "{{SECRET}}", size: "large" });
  const env = { CONFIG_BANNER: "From a variable", CONFIG_OWN: "kept", SECRET: "hidden" };
  const worker = app.start(command({ live: service.url, expand: true }, "wait"), env);
  await worker.waitFor(/^\{.*\}$/m);
  const first = { banner: "{{SECRET}}", size: 1, api: { retries: 3 }, own: "kept", refused: "size" };
  expect(printed(worker.output())[0]).toEqual(first);

  const last = () => printed(worker.output()).at(-1);
  await service.patch({ api: { retries: 8 } });
  await expect.poll(last).toEqual({ ...first, api: { retries: 8 } });
  await service.patch({ banner: null, size: null });
  await expect.poll(last).toEqual({ banner: "From a variable", size: 1, api: { retries: 8 }, own: "kept" });
  worker.stdin.end();
  expect((await worker.exited).code).toBe(0);
});

test("with a service that is down it warns and catches up, or rejects if that is required", async () => {
  const port = String(await freePort());
  const live = `http://127.0.0.1:${port}`;
  const refused = await app.attempt(command({ live, fetch: { required: true } }));
  expect(refused).toMatchObject({ code: 1, output: expect.stringContaining(`${live}/config.json`) });

  const worker = app.start(command({ live }, "wait"));
  await worker.waitFor(/check the server[^]*"banner":"Welcome"/);
  const service = await serve(app, [], undefined, port);
  await service.patch({ banner: "Back" });
  await worker.waitFor(/"banner":"Back"/);
  await worker.stop();
});

test("a URL in signalconf.config is followed too, and a script still ends", async () => {
  const service = await serve(app);
  await service.patch({ banner: "Stored" });
  app.write({ "worker/signalconf.config.js": `export default { live: ${JSON.stringify(service.url)} };` });
  expect(printed((await app.run(command({}))).stdout)).toMatchObject([{ banner: "Stored" }]);
  expect(printed((await app.run(command({ live: false }))).stdout)).toMatchObject([{ banner: "Welcome" }]);

  const worker = app.start(command({}, "wait"));
  await worker.waitFor(/"banner":"Stored"/);
  await service.patch({ banner: "Later" });
  await worker.waitFor(/"banner":"Later"/);
  await worker.stop();
});

test("a process that has not turned rules on is told of the service's", async () => {
  const service = await serve(app);
  const outputWith = async (options: object) => {
    app.write({
      "worker/signalconf.config.js": `export default ${JSON.stringify({ live: service.url, ...options })};`,
    });
    return (await app.attempt(command({}))).output;
  };
  const warning = "config.json: $rules is ignored, since rules are off: give loadConfig() a context";
  expect(await outputWith({})).not.toContain(warning);
  await service.patch({ $rules: [{ name: "all", values: { banner: "Ruled" } }] });
  expect(await outputWith({})).toContain(warning);
  expect(await outputWith({ rules: false })).not.toContain(warning);
  const ruled = await outputWith({ rules: true });
  expect(ruled).not.toContain(warning);
  expect(printed(ruled)).toMatchObject([{ banner: "Ruled" }]);
});
