import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createConfigService } from "../../src/index.ts";
import { startService } from "../../src/service/start-service.ts";
import { builtApp, serve } from "../service.ts";

const FLAGS = "/ofrep/v1/evaluate/flags";
const staff = { name: "staff", when: { plan: "staff" }, values: { "api.retries": 9 } };
/** `user-1` has the bucket 2090 under this name, and `josé` 3891. */
const share = { name: "new-checkout", percent: 25, values: { banner: "New" } };

const post = (url: string, context: unknown = {}, headers = {}) =>
  fetch(url, { method: "POST", headers, body: JSON.stringify({ context }) });
const answerOf = async (response: Response) => [response.status, await response.json()];

/** A service of a project with these files, and no build. */
const serveProject = (files: object, options = {}) => serve({ dir: undefined, ...options }, builtApp(files));

const serveRules = (rules: object[] = [staff, share], options = {}, config = {}) =>
  serve(options, builtApp({ "dist/config.json": { $rules: rules } }, config));

/** Gives the next event's data at each call. */
async function listen(url: string) {
  const reader = (await fetch(url)).body!.pipeThrough(new TextDecoderStream()).getReader();
  onTestFinished(() => reader.cancel().catch(() => {}));
  let text = "";
  return async () => {
    while (!/^data: .*\n/m.test(text))
      text += (await reader.read()).value ?? expect.fail("The stream has ended");
    const [, data, rest] = /^data: (.*)\n([^]*)/m.exec(text)!;
    text = rest;
    return JSON.parse(data);
  };
}

test("one flag has its value, reason and variant", async () => {
  const { url } = await serveRules();
  for (const [key, context, flag] of [
    ["banner", { targetingKey: "user-1" }, { value: "New", reason: "SPLIT", variant: "new-checkout" }],
    ["banner", { targetingKey: "josé" }, { value: "Sale", reason: "STATIC" }],
    ["banner", null, { value: "Sale", reason: "STATIC" }],
    [
      "api",
      { plan: "staff" },
      { value: { url: "/api", retries: 9 }, reason: "TARGETING_MATCH", variant: "staff" },
    ],
    ["sizes", {}, { value: [10, 20], reason: "STATIC" }],
    ["sizes.0", {}, { value: 10, reason: "STATIC" }],
  ] as const)
    expect(await answerOf(await post(`${url}${FLAGS}/${key}`, context))).toEqual([200, { key, ...flag }]);
});

test("all flags are every object and value, each as it is alone, and none that is null", async () => {
  const values = { "a/b ü%": 1, hosts: { "eu.example": true }, list: [{ a: null }], note: null };
  const { url } = await serveProject({ "config.json": values });
  const { flags } = await (await post(url + FLAGS)).json();
  expect(flags.map(({ key }) => key)).toEqual(["a/b ü%", "hosts", "hosts.eu.example", "list"]);
  for (const flag of flags)
    expect(await (await post(`${url}${FLAGS}/${encodeURIComponent(flag.key)}`)).json()).toEqual(flag);
  expect(flags[3].value).toEqual(values.list);
  expect((await post(`${url}${FLAGS}/note`)).status).toBe(404);
});

test("a bad request gets OFREP's error, which another origin can read", async () => {
  const { url, logged } = await serveRules(undefined, { cors: "https://shop.example" });
  const headers = { origin: "https://shop.example" };
  for (const [body, status, errorCode] of [
    ["{", 400, "PARSE_ERROR"],
    ["", 400, "PARSE_ERROR"],
    ["[]", 400, "PARSE_ERROR"],
    ['{"context":"staff"}', 400, "INVALID_CONTEXT"],
    ['{"targetingKey":"user-1"}', 400, "INVALID_CONTEXT"],
    ['{"context":[]}', 400, "INVALID_CONTEXT"],
    ['{"context":{"targetingKey":{}}}', 400, "INVALID_CONTEXT"],
    [`{"context":{"a":${"[".repeat(2000)}${"]".repeat(2000)}}}`, 400, "INVALID_CONTEXT"],
    [JSON.stringify({ context: { a: "x".repeat(65_536) } }), 413, "GENERAL"],
  ] as const)
    for (const key of ["title", undefined]) {
      const response = await fetch(url + FLAGS + (key ? `/${key}` : ""), { method: "POST", headers, body });
      expect(response.headers.get("access-control-allow-origin")).toBe(headers.origin);
      expect(await answerOf(response)).toEqual([
        status,
        { key, errorCode, errorDetails: expect.any(String) },
      ]);
    }
  for (const key of ["titel", "$rules", "constructor", "%", "a/b", "a.".repeat(4000)])
    expect(await answerOf(await post(`${url}${FLAGS}/${key}`))).toMatchObject([
      404,
      { key, errorCode: "FLAG_NOT_FOUND" },
    ]);
  expect((await fetch(url + FLAGS)).status).toBe(405);
  const foreign = await post(url + FLAGS, {}, { origin: "https://other.example" });
  expect(foreign.headers.has("access-control-allow-origin")).toBe(false);
  expect(logged()).toBe("");
});

test("a server-only or sensitive key is exactly like one that never existed", async () => {
  const rule = (values: object) => ({
    name: "staff",
    when: { plan: "staff" },
    values: { title: "Staff", ...values },
  });
  const plain = await serveProject({
    "config.json": { title: "Shop", db: { host: "eu" }, $rules: [rule({})] },
  });
  const secretive = await serveProject({
    "config.json": {
      title: "Shop",
      db: { host: "eu", token: "planted" },
      mail: { token: "planted" },
      peers: [{ token: "planted" }],
      $rules: [rule({ "db.token": "planted-2", "db.password": "planted-3", limit: 4 })],
    },
    "config.server.json": { db: { password: "planted" }, limit: 1 },
    "signalconf.config.js": 'export default { sensitive: ["**.token"] };',
  });
  expect((await secretive.call("PATCH", "overrides", { limit: 2 })).status).toBe(200);
  const keys = ["db", "db.token", "db.password", "mail", "mail.token", "peers", "peers.0.token", "limit"];
  async function answers({ url }, context: object) {
    const responses = await Promise.all(
      ["", ...keys.map((key) => `/${key}`)].map((key) => post(url + FLAGS + key, context)),
    );
    return Promise.all(
      responses.map(async (each) => [each.status, each.headers.get("etag"), await each.text()]),
    );
  }
  for (const context of [{}, { plan: "staff" }])
    expect(await answers(secretive, context)).toEqual(await answers(plain, context));
  expect((await (await post(`${secretive.url}${FLAGS}/title`, { plan: "staff" })).json()).value).toBe(
    "Staff",
  );
});

test("a schema's output is sent as JSON, less what it marks as sensitive, from one run for each set of rules", async () => {
  const zod = JSON.stringify(join(import.meta.dirname, "../../node_modules/zod/index.js"));
  const { url, cwd } = await serveProject({
    "config.json": { opens: "2027-01-04", api: { retries: 2 }, $rules: [staff] },
    "runs.txt": "",
    "config.schema.mjs": `import { appendFileSync } from "node:fs";
import { z } from ${zod};
const schema = z.object({
  opens: z.string().transform((text) => new Date(text)),
  big: z.string().default("1").transform(BigInt),
  api: z.object({ retries: z.number(), key: z.string().default("planted").meta({ writeOnly: true }) }),
});
async function validate(value) {
  appendFileSync(new URL("runs.txt", import.meta.url), "x");
  return schema["~standard"].validate(value);
}
export default { "~standard": { ...schema["~standard"], validate } };`,
  });
  const runs = () => readFileSync(join(cwd, "runs.txt")).length;
  const before = runs();
  for (const targetingKey of ["user-1", "user-2", "user-3"])
    expect((await (await post(url + FLAGS, { targetingKey, plan: "staff" })).json()).flags).toMatchObject([
      { key: "opens", value: "2027-01-04T00:00:00.000Z", reason: "STATIC" },
      { key: "api", value: expect.toSatisfy((value) => JSON.stringify(value) === '{"retries":9}') },
      { key: "api.retries", value: 9 },
    ]);
  expect(runs() - before).toBe(1);
});

test("the ETag follows the result: the context's, the config's and the clock's", async () => {
  const from = new Date(Date.now() + 3_600_000).toISOString();
  const { url, call } = await serveRules([staff, { name: "later", from, values: { title: "Later" } }]);
  let etag = (await post(url + FLAGS)).headers.get("etag");
  async function status(context: object) {
    const response = await post(url + FLAGS, context, { "if-none-match": etag });
    etag = response.headers.get("etag");
    return response.status;
  }
  const visitor = { plan: "staff" };
  expect([await status({ plan: "free" }), await status(visitor), await status(visitor)]).toEqual([
    304, 200, 304,
  ]);
  await call("PATCH", "overrides", { banner: "Closed" });
  expect([await status(visitor), await status(visitor)]).toEqual([200, 304]);
  vi.useFakeTimers({ now: Date.parse(from), toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  expect([await status(visitor), await status(visitor)]).toEqual([200, 304]);
});

test("the stream asks for a refetch as it opens, on a change of a value or a rule, and at a rule's time", async () => {
  const { url, call, write, close } = await serveRules([]);
  const { eventStreams } = await (await post(url + FLAGS)).json();
  const next = await listen(url + eventStreams[0].endpoint.requestUri);
  const title = async () => (await (await post(`${url}${FLAGS}/title`)).json()).value;
  expect(await next()).toEqual({ type: "refetchEvaluation", etag: "0-1" });
  // Neither of the last two changes a value.
  for (const values of [{ title: "Live" }, { title: "Live" }, { banner: "Sale" }])
    await call("PATCH", "overrides", values);
  expect([(await next()).etag, await title()]).toEqual(["1-2", "Live"]);

  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const from = new Date(Date.now() + 50);
  write("dist/config.json", { $rules: [{ name: "soon", from, values: { title: "Soon" } }] });
  expect([(await next()).etag, await title()]).toEqual([expect.stringMatching(/-3$/), "Live"]);
  vi.setSystemTime(from);
  expect([(await next()).etag, await title()]).toEqual([expect.stringMatching(/-4$/), "Soon"]);
  await close();
  await expect(next()).rejects.toThrow();
});

test("an instance that has not heard of the version which a refetch names reads it before it answers", async () => {
  const sources = [{ name: "defaults", load: () => ({ title: "Shop" }) }];
  const service = await startService({ sources, checks: {}, log() {} });
  onTestFinished(service.close);
  async function title(query: string) {
    const request = new Request(`http://localhost${FLAGS}${query}`, { method: "POST", body: "{}" });
    return (await (await service.fetch(request)).json()).flags[0].value;
  }
  await service.context.overrides.sync();
  const time = new Date().toISOString();
  await service.context.storage.append({ version: 1, time, message: "", values: { title: "Live" } });
  expect([await title(""), await title("?flagConfigEtag=1-2")]).toEqual(["Shop", "Live"]);
});

test("the routes lie under the base and under _signalconf, with or without the base, and nowhere else", async () => {
  const { url } = await serveRules(undefined, {}, { basePath: "/shop/" });
  const streamAt = async (base: string) =>
    (await (await post(url + base + FLAGS)).json()).eventStreams[0].endpoint.requestUri;
  for (const base of ["", "/", "/shop", "/shop/", "/_signalconf", "/shop/_signalconf"])
    expect(await streamAt(base), base).toBe("/shop/_signalconf/ofrep/v1/events");
  expect(await streamAt("/mounted/_signalconf")).toBe("/mounted/_signalconf/ofrep/v1/events");
  for (const path of [`/other${FLAGS}`, "/ofrep/v1/configuration"])
    expect(await (await post(url + path)).text(), path).toBe("Not found\n");
});

test("service.fetch answers too, with no token set, and bounds a body of undeclared length", async () => {
  const { cwd } = builtApp();
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  const service = await createConfigService({ cwd, dir: "dist", env: {} });
  onTestFinished(() => service.close().finally(() => stderr.mockRestore()));
  const ask = (body: string) =>
    service.fetch(new Request(`http://localhost${FLAGS}/title`, { method: "POST", body }));
  expect(await (await ask("{}")).json()).toEqual({ key: "title", value: "Shop", reason: "STATIC" });
  expect((await ask(" ".repeat(70_000))).status).toBe(413);
});
