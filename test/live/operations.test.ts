import { once } from "node:events";
import { get } from "node:http";
import { afterAll, expect, test } from "vitest";
import { runNginx } from "../deploy/nginx.ts";
import { createApp } from "../support/app.ts";
import { parseMetrics } from "./prometheus.ts";
import { authorization, cli, defaults, env, serve } from "./service.ts";

const keysWith = (value: unknown) =>
  Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`key${index}`, value]));

const app = createApp({
  "config.json": { ...defaults, limits: keysWith(1) },
  "index.html": `<h1>Shop</h1><script type="module" src="/main.js"></script>`,
  "main.js": `import config from "~config"; document.title = config.banner;`,
  "vite.config.js": `import signalconf from "signalconf/vite"; export default { base: "/shop/", plugins: [signalconf()] };`,
});
afterAll(app.remove);

const entriesOf = (output: string) =>
  output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("Prometheus's parser reads the metrics", async () => {
  const service = await serve(app);
  const overrides = `${service.url}_signalconf/overrides`;
  const stream = await service.call("events");
  await service.patch({ banner: "One" });
  await service.patch({ banner: "Two" });
  await service.patch({ api: { retries: "many" } });
  await fetch(overrides, { method: "PUT", body: "{}", headers: { authorization, "if-match": `"1"` } });
  await fetch(overrides, { method: "PUT", body: "{}", headers: { authorization: "Bearer wrong" } });
  expect((await fetch(`${service.url}_signalconf/metrics`)).status).toBe(401);

  const response = await service.call("metrics");
  expect(response.headers.get("content-type")).toMatch(/^text\/plain; version=0\.0\.4/);
  const samples = parseMetrics(await response.text());
  expect(samples).toMatchObject({
    "gauge signalconf_version": 2,
    "gauge signalconf_open_streams": 1,
    "counter signalconf_writes_total stored": 2,
    "counter signalconf_writes_total invalid": 1,
    "counter signalconf_writes_total conflict": 1,
    "counter signalconf_writes_total denied": 1,
    "counter signalconf_writes_total failed": 0,
    "counter signalconf_wrong_tokens_total": 1,
    "gauge signalconf_refused_overrides": 0,
    "gauge signalconf_storage_state ok": 1,
    "gauge signalconf_storage_state unreachable": 0,
  });
  expect(samples["histogram signalconf_push_duration_seconds_count"]).toBeGreaterThanOrEqual(2);
  await stream.body!.cancel();
});

test("through nginx, one client's wrong tokens lock out only that client, and all are logged", async () => {
  const service = await serve(app, ["--trust-proxy", "192.0.2.0/24", "--trust-proxy", "127.0.0.1"]);
  const proxy = await runNginx(
    (address) => `server { listen ${address};
      location = / { return 200; }
      location / { proxy_pass ${service.url}; proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for; } }`,
  );
  async function statusFrom(localAddress: string, headers: Record<string, string>) {
    const request = get(`${proxy}_signalconf/overrides`, { localAddress, headers, agent: false });
    return (await once(request, "response"))[0].resume().statusCode;
  }
  const wrong = { authorization: "Bearer a-guess", "x-forwarded-for": "127.0.0.3" };
  for (let tries = 0; tries < 10; tries++) expect(await statusFrom("127.0.0.2", wrong)).toBe(401);
  expect(await statusFrom("127.0.0.2", { authorization })).toBe(429);
  expect(await statusFrom("127.0.0.3", { authorization })).toBe(200);

  const { output } = await service.stop();
  const logged = [
    ...output.matchAll(/^\S+Z warn \[signalconf:wrong-token\] .* status=(\d+) .* client=127\.0\.0\.2$/gm),
  ];
  expect(logged.map(([, status]) => status)).toEqual([...Array(10).fill("401"), "429"]);
  expect(output).not.toMatch(new RegExp(`a-guess|${env.SIGNALCONF_TOKEN}`));
});

test("an app with a base works behind a proxy that takes the base off", async () => {
  await app.run(["vite", "build"]);
  const { origin } = new URL((await serve(app, ["dist"])).url);
  const proxy = await runNginx(
    (address) =>
      `server { listen ${address}; location = / { return 200; } location /shop/ { proxy_pass ${origin}/; } }`,
  );
  const ask = (path: string) => fetch(new URL(path, proxy), { redirect: "manual" });
  const html = await (await ask("/shop/")).text();
  expect(html).toContain("<h1>Shop</h1>");
  for (const path of [
    /src="(.+?)"/.exec(html)![1],
    "/shop/config.json",
    "/shop/orders/7",
    "/shop/_signalconf/",
  ])
    expect([path, (await ask(path)).status]).toEqual([path, 200]);
});

test("with --log json every line is JSON, that of a failed start too", async () => {
  const command = [...cli, "serve", "--port", "0", "--storage", "json", "--log", "json"];
  const running = app.start(command, env);
  await running.waitFor(/Listening on/);
  expect(entriesOf((await running.stop()).output).filter(({ event }) => event !== "storage")).toMatchObject([
    { event: "start" },
    { event: "notice", url: expect.stringMatching(/^http:\/\/127/) },
    { event: "stop" },
  ]);
  const { code, output } = await app.attempt(command, { ...env, CONFIG_API_RETRIES: "many" });
  expect([code, entriesOf(output).at(-1)]).toMatchObject([1, { level: "error", code: "invalid" }]);
});

test("with --log json the warnings about files are lines of the log, after an edit too", async () => {
  await using project = createApp({
    "config.json": `{ "title": "a",\n"title": "b" }`,
    "config.yaml": "title: Hidden",
    "public/config.json": {},
  });
  const running = project.start([...cli, "serve", "--port", "0", "--log", "json"], env);
  await running.waitFor(/Listening on/);
  project.write({ "public/config.json": `{ "title": "c",\n\n"title": "d" }` });
  await running.waitFor(/config\.json:3/);
  const notices = entriesOf((await running.stop()).output).filter(
    ({ level, event }) => level === "warn" && event === "notice",
  );
  expect(notices.map(({ message }) => message.split(",")[0]).sort()).toEqual([
    "config.json:2: title is given twice",
    "config.yaml is not read",
    "public/config.json:3: title is given twice",
  ]);
});

test("the CLI tells how many issues the service left out", async () => {
  const { url } = await serve(app);
  const command = [...cli, "set", "limits", JSON.stringify(keysWith("many")), "--url", url];
  const { code, output } = await app.attempt(command, env);
  expect([code, output.match(/expected a number/g)?.length], output).toEqual([1, 20]);
  expect(output).toContain("Not shown: 30 more.");
  expect(JSON.parse((await app.attempt([...command, "--json"], env)).stdout).omitted).toBe(30);
});
