import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { cli, defaults, env, serve } from "./service.ts";

const app = createApp({ "config.json": { ...defaults, text: "" } });
const { open } = useBrowser();
afterAll(app.remove);

const capped = { ...env, NODE_OPTIONS: "--max-old-space-size=256" };
const stored = (version: number, values: object, message = "") => ({
  [`${`${version}`.padStart(10, "0")}.json`]: { format: 1, version, time: "2026-12-20", message, values },
});
const store = (folder: string, files: object) =>
  app.write(Object.fromEntries(Object.entries(files).map(([name, file]) => [`${folder}/${name}`, file])));

beforeAll(() => {
  const text = "x".repeat(1_000_000);
  for (let version = 1; version <= 300; version++)
    store("large", stored(version, { text, api: { retries: version } }));
});

async function serveLarge() {
  const running = app.start([...cli, "serve", "--port", "0", "--storage", "large"], capped);
  onTestFinished(async () => void (await running.stop()));
  return (await running.waitFor(/Listening on (http:\S+)/))[1];
}

test("300 versions of 1 MB are listed under a heap of 256 MB", async () => {
  const command = [...cli, "history", "--limit", "300", "--url", await serveLarge()];
  const { stdout } = await app.run(command, capped);
  const changes = Array.from({ length: 299 }, (_, index) => `${299 - index} → ${300 - index}`);
  expect(stdout.match(/\d+ → \d+/g)).toEqual(changes);

  await app.run(["sh", "-c", '"$@" --json > all.json', "sh", ...command], capped);
  const { ok, versions } = JSON.parse(readFileSync(app.path("all.json"), "utf8"));
  expect([ok, versions.length, versions[299].version]).toEqual([true, 300, 1]);
});

test("the inspector fills its list from several pages, and adds older ones", async () => {
  const tab = await open(`${await serveLarge()}_signalconf/#/history`);
  await tab.fill("#token", env.SIGNALCONF_TOKEN);
  await tab.press("#token", "Enter");
  const changes = () => tab.locator("#history .diff li").allTextContents();
  const expected = (length: number) =>
    Array.from({ length }, (_, index) => `api.retries: ${299 - index} → ${300 - index}`);
  await expect.poll(changes).toEqual(expected(20));
  await tab.click("#older");
  await expect.poll(changes).toEqual(expected(40));
  await tab.getByLabel("Roll back to version 270", { exact: true }).click();
  await expect.poll(() => tab.textContent("#diff")).toBe("api.retries: 300 → 270");
});

test("keys, values and messages cannot steer the terminal", async () => {
  store("odd", stored(1, { "a\n\u001B[2Jb": "c\n\u001B\u009Bd" }, "e\n\u001B[31mf"));
  const { url } = await serve(app, [], "odd");
  expect((await app.run([...cli, "history", "--url", url], env)).stdout.split("\n")).toEqual([
    String.raw`1  2026-12-20  e\n\u001b[31mf`,
    String.raw`  a\n\u001b[2Jb   (unset) → "c\n\u001b\u009bd"`,
    "",
  ]);
  const { stdout } = await app.run([...cli, "history", "--json", "--url", url], env);
  expect(JSON.parse(stdout).versions[0].values).toEqual({ "a\n\u001B[2Jb": "c\n\u001B\u009Bd" });
});

test("a failure on a later page still ends --json in one document", async () => {
  const first = [{ version: 9, time: "", message: "", values: {} }];
  const server = createServer(({ url }, response) =>
    url!.includes("before") ? response.writeHead(502).end() : response.end(JSON.stringify(first)),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const { code, stdout } = await app.attempt([...cli, "history", "--json", "--url", url], env);
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { ok: false, code: "unreachable", versions: first }]);
});
