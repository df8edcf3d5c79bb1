import { expect, test } from "vitest";
import { expectOnlyPublic, PLANTED } from "../live/planted.ts";
import { env, serve } from "../live/service.ts";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { cli, createShop, limits, nextConfig, parts, quiet, settled, shopPages, startNext } from "./app.ts";

const { open } = useBrowser();
const readToken = { SIGNALCONF_READ_TOKEN: env.SIGNALCONF_TOKEN };

test.for([
  { bundler: "turbopack", hasInstrumentation: false },
  { bundler: "webpack", hasInstrumentation: true },
])("live as a URL: %o", async ({ bundler, hasInstrumentation }) => {
  const port = await freePort();
  await using app = createShop({
    ...nextConfig({}, { live: `http://127.0.0.1:${port}/`, fetch: { required: true } }),
    ...shopPages(),
    ...limits(),
    "app/built/page.jsx": `import config from "~config/server";\nexport default function Page() { return config.title; }`,
    "served/signalconf.manifest.json": {
      version: 1,
      configs: {
        "~config": {
          sources: [{ name: "config.json", values: { title: "Shop", region: "dev" } }],
          documentAt: 1,
          document: { url: "config.json", file: "config.json" },
          prefixes: ["CONFIG_"],
          strip: [],
        },
      },
    },
  });
  await app.run([...cli, "init"]);
  if (!hasInstrumentation) app.delete("instrumentation.js");
  // The service is down.
  const { output } = await app.run(["next", "build", `--${bundler}`], { ...quiet, ...readToken });
  for (const folder of [".next/server", ".next/static"])
    expect(JSON.stringify(app.readAll(folder))).not.toContain(env.SIGNALCONF_TOKEN);
  expect(output).not.toContain("[signalconf]");

  const service = await serve(app, ["served", "--cors", "*"], undefined, `${port}`);
  expect(await service.patch({ title: "Stored", tier: PLANTED })).toBe(200);
  const { url, waitFor } = await startNext(app, ["start"], { CONFIG_TITLE: "x", ...readToken });
  if (hasInstrumentation) await waitFor(/Static pages do not get CONFIG_TITLE, since/);
  const first = await fetch(`${url}/dynamic`);
  expect(await first.text()).toContain('<p id="server">Stored</p><p id="client">Stored</p>');
  const limitsNow = async () => (await fetch(`${url}/limits`)).json();
  expect(await limitsNow()).toEqual([10, PLANTED]);
  await service.patch({ rateLimit: 50 });
  await expect.poll(limitsNow).toEqual([50, PLANTED]);
  await expectOnlyPublic(url, ["/dynamic"], "Stored");

  const tab = await settled(await open(`${url}/dynamic`));
  expect(await parts(tab)).toEqual(["Stored", "Stored"]);
  await service.patch({ title: null });
  await expect.poll(() => tab.textContent("#client")).toBe("x");
  await service.patch({ title: "Live" });
  await expect.poll(() => tab.textContent("#client")).toBe("Live");
  await expect.poll(async () => (await fetch(`${url}/dynamic`)).text()).toContain('<p id="server">Live</p>');
  expect(tab.errors).toEqual([]);
});
