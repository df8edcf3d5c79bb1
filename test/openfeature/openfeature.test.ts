import { afterAll, beforeAll, expect, test } from "vitest";
import { python } from "../live/prometheus.ts";
import { serve } from "../live/service.ts";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import { serveSite } from "../support/site.ts";

const { open } = useBrowser();

/** `user-1` has the bucket 2090 under the second name, and `josé` 3891. */
const $rules = [
  { name: "staff", when: { plan: "staff" }, values: { "checkout.flow": "staff" } },
  { name: "new-checkout", percent: 25, values: { promo: true } },
];

/** What each kind of client prints for a visitor who matches both rules. */
const EXPECTED = [
  [true, "SPLIT", "new-checkout"],
  ["staff", "TARGETING_MATCH", "staff"],
  [3, "STATIC", null],
  [{ flow: "staff", steps: 3 }, "TARGETING_MATCH", "staff"],
  [[10, 20], "STATIC", null],
  ["mine", "ERROR", "TYPE_MISMATCH"],
  ["mine", "ERROR", "FLAG_NOT_FOUND"],
  ["mine", "ERROR", "FLAG_NOT_FOUND"],
];

const readFlags = `export const context = { targetingKey: "user-1", plan: "staff" };
export async function readFlags(client) {
  const all = await Promise.all([
    client.getBooleanDetails("promo", false),
    client.getStringDetails("checkout.flow", ""),
    client.getNumberDetails("checkout.steps", 0),
    client.getObjectDetails("checkout", {}),
    client.getObjectDetails("sizes", []),
    client.getStringDetails("promo", "mine"),
    client.getStringDetails("titel", "mine"),
    client.getStringDetails("note", "mine"),
  ]);
  return all.map(({ value, reason, variant, errorCode }) => [value, reason, variant ?? errorCode ?? null]);
}`;

const page = `import { OpenFeature, ProviderEvents } from "@openfeature/web-sdk";
import { OFREPWebProvider } from "@openfeature/ofrep-web-provider";
import store from "~config/store";
import { webProvider } from "signalconf/openfeature";
import { context, readFlags } from "./flags.js";
const baseUrl = new URLSearchParams(location.search).get("ofrep");
const client = OpenFeature.getClient();
const changed = [];
client.addHandler(ProviderEvents.ConfigurationChanged, ({ flagsChanged }) => changed.push(flagsChanged));
await OpenFeature.setProviderAndWait(baseUrl ? new OFREPWebProvider({ baseUrl }) : webProvider(store), context);
Object.assign(window, { OpenFeature, client, changed, store, flags: await readFlags(client) });`;

const backend = `import { OpenFeature } from "@openfeature/server-sdk";
import { OFREPProvider } from "@openfeature/ofrep-provider";
import { loadConfig } from "signalconf/node";
import { serverProvider } from "signalconf/openfeature";
import { context, readFlags } from "./flags.js";
const [baseUrl] = process.argv.slice(2);
const provider = baseUrl ? new OFREPProvider({ baseUrl }) : serverProvider(await loadConfig({ context: {} }));
await OpenFeature.setProviderAndWait(provider);
const client = OpenFeature.getClient(context);
const { value: password } = await client.getStringDetails("db.password", "hidden");
console.log(JSON.stringify({ flags: await readFlags(client), password }));`;

const script = `import json, sys, urllib.error, urllib.request
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
def post(path, headers={}):
    body = json.dumps({"context": {"targetingKey": "user-1"}}).encode()
    request = urllib.request.Request(sys.argv[1] + "ofrep/v1/evaluate/flags" + path, body, headers)
    try:
        return opener.open(request)
    except urllib.error.HTTPError as error:
        return error
again = post("", {"If-None-Match": post("").headers["ETag"]})
print(json.dumps([json.load(post("/promo")), again.code, [post(key).code for key in ("/db.password", "/mail.token")]]))`;

const app = createApp(
  {
    "config.json": {
      promo: false,
      checkout: { flow: "classic", steps: 3 },
      sizes: [10, 20],
      note: null,
      $rules,
    },
    "config.server.json": { db: { password: "planted-password" }, mail: { token: "" } },
    "vite.config.js": `import signalconf from "signalconf/vite";
export default { base: "/shop/", plugins: [signalconf({ live: true, rules: true, sensitive: ["**.token"] })] };`,
    "index.html": `<link rel="icon" href="data:,"><script type="module" src="./page.js"></script>`,
    "flags.js": readFlags,
    "page.js": page,
    "backend.js": backend,
    "read.py": script,
  },
  { host: "hosts/openfeature" },
);
beforeAll(() => app.run(["vite", "build"]));
afterAll(app.remove);

async function openPage(url: string) {
  const tab = await open(url);
  await tab.waitForFunction(() => window.flags);
  expect(await tab.evaluate(() => window.flags)).toEqual(EXPECTED);
  return tab;
}

test("the web provider agrees with the store, and follows the service", async () => {
  const service = await serve(app, ["dist"]);
  const tab = await openPage(service.url);
  expect(await tab.evaluate(() => window.store.get("checkout.flow"))).toBe("staff");
  await service.patch({ checkout: { steps: 4 } });
  await expect.poll(() => tab.evaluate(() => window.changed)).toEqual([["checkout", "checkout.steps"]]);
  expect(await tab.evaluate(() => window.client.getNumberValue("checkout.steps", 0))).toBe(4);
  expect([...tab.errors, ...tab.messages]).toEqual([]);
  expect(Object.values(app.readAll("dist/assets")).join()).not.toMatch(/server-sdk|"node:/);
});

test("OFREP's web provider reads from another origin, and refetches for a change and a context", async () => {
  await using site = await serveSite(app.path("dist"), { base: "/shop/" });
  const service = await serve(app, ["dist", "--cors", new URL(site.url).origin]);
  const tab = await openPage(`${site.url}?ofrep=${service.url}`);
  await service.patch({ $rules: [$rules[0], { ...$rules[1], off: true }] });
  await expect.poll(() => tab.evaluate(() => window.changed)).toEqual([["promo"]]);
  expect(await tab.evaluate(() => window.client.getBooleanValue("promo", true))).toBe(false);
  await tab.evaluate(() => window.OpenFeature.setContext({ targetingKey: "user-1" }));
  await expect
    .poll(() => tab.evaluate(() => window.client.getStringValue("checkout.flow", "")))
    .toBe("classic");
  expect(tab.errors).toEqual([]);
  // The open stream must not keep it from ending.
  expect((await service.stop()).code).toBe(0);
});

test("a backend gets the same from its own store, from OFREP's server provider, and in Python", async () => {
  const service = await serve(app, ["dist"]);
  const printed = async (...command: string[]) => JSON.parse((await app.run(command)).stdout);
  expect(await printed(machineNode(), "backend.js")).toEqual({
    flags: EXPECTED,
    password: "planted-password",
  });
  expect(await printed(machineNode(), "backend.js", service.url)).toEqual({
    flags: EXPECTED,
    password: "hidden",
  });
  expect(await printed(python, "read.py", service.url)).toEqual([
    { key: "promo", value: true, reason: "SPLIT", variant: "new-checkout" },
    304,
    [404, 404],
  ]);
});
