import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { type Env, freePort } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";
import { PLANTED } from "./planted.ts";
import { env as admin, serve, type Service } from "./service.ts";

const follow = `import { createInterface } from "node:readline";
import { explain, loadConfig } from "signalconf/node";
const options = JSON.parse(process.argv[2]);
if (options.live?.url) options.live.token = process.env.TOKEN;
const store = await loadConfig({ cwd: "worker", ...options });
const print = () =>
  console.log(JSON.stringify({ ...store.current, error: store.error?.code, from: explain(store, "rateLimit").at(-1)?.source }));
print();
if (process.argv[3]) createInterface({ input: process.stdin }).on("line", print).on("close", store.dispose);
else store.dispose();
store.subscribe(print);`;

let app: App;
beforeAll(() => {
  const project = {
    "config.json": { banner: "Welcome" },
    "config.server.json": { rateLimit: 10, tier: "free" },
  };
  app = createApp({
    ...project,
    "worker/config.json": project["config.json"],
    "worker/config.server.json": project["config.server.json"],
    // Programs that do not know `tier` as a server-only key.
    "flat/config.json": { banner: "Welcome", rateLimit: 10, tier: 1 },
    "strict/config.json": { banner: "Welcome" },
    "strict/config.schema.js": `const validate = (value) =>
  value.tier ? { issues: [{ message: "cannot take " + JSON.stringify(value) }] } : { value };
export default { "~standard": { version: 1, vendor: "test", validate } };`,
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
const last = (output: string) => JSON.parse(output.match(/^\{.*\}$/gm)?.at(-1) ?? "null");

function startWorker(options: object, variables: Env) {
  const worker = app.start(command(options, "wait"), variables);
  onTestFinished(async () => void (await worker.stop()));
  return { ...worker, last: () => last(worker.output()) };
}

async function readToken(service: Service): Promise<string> {
  return (await (await service.call("tokens", "POST", { name: "worker", role: "read" })).json()).token;
}

/** A server on loopback that notes its requests. */
async function listen(answer: RequestListener) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, requests };
}

test("a token brings the overrides of server-only keys, and its removal leaves the last good values", async () => {
  const service = await serve(app);
  const TOKEN = await readToken(service);
  expect(await service.patch({ banner: "Stored", rateLimit: 50 })).toBe(200);
  // The service's public document is no source of its own, or it would keep an override that is gone.
  const options = { live: { url: service.url }, fetch: `${service.url}config.json` };
  const worker = startWorker(options, { TOKEN, CONFIG_RATE_LIMIT: "20" });
  const from = `${service.url}_signalconf/server/config.json`;
  await expect.poll(worker.last).toEqual({ banner: "Stored", rateLimit: 50, tier: "free", from });
  const plain = await app.run(command({ live: service.url }), { SIGNALCONF_READ_TOKEN: TOKEN });
  expect(last(plain.stdout)).toMatchObject({ banner: "Stored", rateLimit: 10 });

  await service.patch({ banner: null, rateLimit: null });
  await expect.poll(worker.last).toMatchObject({ banner: "Welcome", rateLimit: 20 });
  await service.patch({ rateLimit: 60 });
  await expect.poll(worker.last).toMatchObject({ rateLimit: 60 });

  await service.call("tokens/worker", "DELETE");
  await worker.waitFor(/refuses the token in live\.token .*signalconf token add NAME --role read/);
  await service.patch({ rateLimit: 70 });
  worker.stdin.write("\n");
  await expect.poll(worker.last).toMatchObject({ rateLimit: 60, error: "source-failed" });
  worker.stdin.end();
  const { code, output } = await worker.exited;
  expect(code).toBe(0);
  expect(output).not.toContain(TOKEN);
});

test.for([
  [undefined, /live\.token +expected a token of the service, but it is missing or empty: make one/],
  [" ", /live\.token +expected a token of the service, but it is missing or empty: make one/],
  ["a-mistaken\ntoken", /live\.token .* has a line break/],
  ["a-mistaken-token", /refuses the token in live\.token \(HTTP 401\)/],
] as const)("the token %j stops the start", async ([TOKEN, message]) => {
  const service = await serve(app);
  const { code, output } = await app.attempt(command({ live: { url: service.url } }), { TOKEN });
  expect(output).toMatch(message);
  expect(output).not.toContain("a-mistaken");
  expect(code).toBe(1);
});

test("a refused token is not tried again at once, which would shut out its address", async () => {
  const refusing = await listen((_, response) => response.writeHead(401).end());
  const options = { live: { url: refusing.url }, onRuntimeError: "warn" };
  app.write({
    "refresh.js": `import { loadConfig } from "signalconf/node";
const options = ${JSON.stringify(options)};
options.live.token = "a-mistaken-token";
const store = await loadConfig(options);
for (let tries = 0; tries < 20; tries++) await store.refresh();
console.log(store.error.code);
store.dispose();`,
  });
  expect((await app.run([machineNode(), "refresh.js"])).stdout).toBe("source-failed\n");
  expect(refusing.requests).toHaveLength(1);
});

test("a redirect is not followed, and a service of the first release is named", async () => {
  const other = await listen((_, response) => response.end("{}"));
  const moved = await listen(({ url }, response) =>
    response.writeHead(307, { location: new URL(url!, other.url).href }).end(),
  );
  const first = await listen((_, response) =>
    response.writeHead(404).end(`{"message":"There is no such route."}`),
  );
  const attempt = (url: string) => app.attempt(command({ live: { url } }), { TOKEN: "a-token" });
  expect(await attempt(moved.url)).toMatchObject({
    code: 1,
    output: expect.stringContaining("got a redirect"),
  });
  expect(other.requests).toEqual([]);
  expect(await attempt(first.url)).toMatchObject({
    code: 1,
    output: expect.stringMatching(/first release.*upgrade it/),
  });
});

test("with a service that is down it warns, catches up, and outlasts a restart", async () => {
  const port = `${await freePort()}`;
  const worker = startWorker(
    { live: { url: `http://127.0.0.1:${port}` } },
    { TOKEN: admin.SIGNALCONF_TOKEN },
  );
  await expect.poll(worker.last).toMatchObject({ rateLimit: 10, error: "unreachable" });
  const storage = `data/${randomUUID()}`;
  for (const rateLimit of [50, 60]) {
    const service = await serve(app, [], storage, port);
    await service.patch({ rateLimit });
    await worker.waitFor(new RegExp(`"rateLimit":${rateLimit}`));
    await service.stop();
  }
});

test.for(["flat", "strict"])(
  "a refused value is not quoted in %s, where its key is not server-only",
  async (cwd) => {
    const service = await serve(app);
    expect(await service.patch({ banner: "Stored", tier: PLANTED })).toBe(200);
    const { output } = await app.run(command({ cwd, live: { url: service.url } }), {
      TOKEN: admin.SIGNALCONF_TOKEN,
    });
    expect(last(output)).toMatchObject({ banner: "Stored", error: "invalid" });
    expect(output).toMatch(/tier +(expected a number|cannot take)/);
    expect(output).not.toContain("planted");
  },
);

test("a URL in signalconf.config takes its token from the environment, and that file may hold none", async () => {
  const service = await serve(app);
  const token = await readToken(service);
  await service.patch({ rateLimit: 50 });
  onTestFinished(() => ["worker/signalconf.config.js", "worker/.env"].forEach(app.delete));
  const setLive = (live: unknown) =>
    app.write({ "worker/signalconf.config.js": `export default ${JSON.stringify({ live })};` });
  const run = (SIGNALCONF_READ_TOKEN?: string) => app.attempt(command({}), { SIGNALCONF_READ_TOKEN });

  setLive(service.url);
  expect(last((await run(token)).stdout)).toMatchObject({ rateLimit: 50 });
  expect((await run()).output).toMatch(/since SIGNALCONF_READ_TOKEN is not set[^]*"rateLimit":10/);
  expect((await run("none")).output).toMatch(/^\{.*"rateLimit":10.*\}\n$/);
  expect(await run("")).toMatchObject({
    code: 1,
    output: expect.stringMatching(/missing or empty.*from SIGNALCONF_READ_TOKEN/),
  });
  app.write({ "worker/.env": `SIGNALCONF_READ_TOKEN=${token}` });
  expect(last((await run()).stdout)).toMatchObject({ rateLimit: 50 });

  setLive({ url: service.url, token });
  const { code, output } = await run();
  expect(output).toMatch(/live .*A token goes in SIGNALCONF_READ_TOKEN/);
  expect(output).not.toContain(token);
  expect(code).toBe(1);
});
