import { expect, test } from "vitest";
import { serve } from "../live/service.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { bundlers, cli, createShop, nextConfig, parts, quiet, settled, shopPages, title } from "./app.ts";

const { open } = useBrowser();

async function exportedShop(more: object = {}, options: object = {}) {
  const app = createShop({
    ...nextConfig({ output: "export", ...more }, { live: true, ...options }),
    ...shopPages(),
    "app/dynamic/page.jsx": title,
    "app/file/page.jsx": `"use client";
      import file from "signalconf/file/promise";
      export default function Page() { file.then(({ title }) => (globalThis.fileTitle = title)); return null; }`,
  });
  await app.run([...cli, "init"]);
  return app;
}

test.for([
  ...bundlers.map((bundler) => ({ bundler, folder: "out", hasRoute: true })),
  { bundler: "turbopack", folder: "site", hasRoute: false },
])("emit and serve take an export: %o", async ({ bundler, folder, hasRoute }) => {
  await using app = await exportedShop(folder === "out" ? {} : { distDir: folder });
  if (!hasRoute) app.delete("app/api");
  const { output } = await app.run(["next", "build", `--${bundler}`], quiet);
  expect(output).not.toMatch(/warning|⚠|needs a route file/i);
  expect(output).toContain("not what a server component has rendered");
  expect(app.exists(`${folder}/api`)).toBe(false);

  const emitted = await app.run([...cli, "emit", folder], { CONFIG_TITLE: "Emitted" });
  expect(emitted.output).toContain("What a server component has rendered stays as it was built");
  await using site = await serveSite(app.path(folder), { base: "/shop/", fallback: false });
  const tab = await open(site.url);
  await expect.poll(() => parts(tab)).toEqual(["Emitted"]);
  await settled(tab);
  await tab.click("a");
  await tab.waitForURL(/dynamic/);
  expect(await parts(tab)).toEqual(["Emitted"]);
  expect(tab.errors).toEqual([]);
  const withFile = await open(`${site.url}file.html`);
  await expect
    .poll(() => withFile.evaluate("globalThis.fileTitle"))
    .toBe(JSON.parse(app.read("config.json")).title);

  const service = await serve(app, [folder]);
  const served = await settled(await open(new URL("/shop/dynamic", service.url).href));
  await service.patch({ title: "Live" });
  await expect.poll(() => parts(served)).toEqual(["Live"]);
  expect([...served.errors, ...served.messages]).toEqual([]);
  const script = new URL((await served.getAttribute("script[src]", "src"))!, service.url);
  expect((await fetch(script)).headers.get("cache-control")).toContain("immutable");
});

test("a sensitive value in an exported page fails the build", async () => {
  await using app = await exportedShop({}, { sensitive: ["db.password"] });
  app.write({
    "app/page.jsx": `import config from "~config/server";\nexport default function Page() { return config.db.password; }`,
  });
  const { code, output } = await app.attempt(["next", "build"], quiet);
  expect(output).toMatch(/db\.password +is sensitive.* from out\/index\.html/);
  expect(JSON.stringify(app.readAll("out"))).not.toContain("secret-default");
  expect(code).toBe(1);
});
