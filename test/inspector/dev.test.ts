import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { configOf, createShop, DEFAULTS, field, save } from "./shop.ts";

const browser = useBrowser();

test.for([
  { BASE: "/", LIVE: "" },
  { BASE: "/shop/eu/", LIVE: "1" },
])("the dev server's inspector edits an open page, with %o", async (env) => {
  await using app = createShop();
  const port = await freePort();
  const vite = app.start(["vite", "--host", "127.0.0.1", "--port", `${port}`], env);
  const [, inspector] = await vite.waitFor(/Config: +(\S+)\n/);
  const url = `http://127.0.0.1:${port}${env.BASE}`;
  expect(inspector).toBe(`${url}_signalconf/`);

  const shop = await browser.open(url);
  const shows = (values: object) => expect.poll(() => configOf(shop)).toMatchObject(values);
  await shows({ banner: "Winter sale" });
  await shop.fill("input", "kept");
  const tab = await browser.open(inspector, shop.context());
  await tab.getByText("1 client connected").waitFor();
  await field(tab, "banner").fill("Edited");
  await save(tab);
  await shows({ banner: "Edited" });
  expect(JSON.parse(app.read("public/config.json"))).toEqual({ banner: "Winter sale" });

  app.write({ "public/config.json": { banner: "From the file", api: { retries: 7 } } });
  await shows({ banner: "Edited", api: { retries: 7 } });
  app.write({ "config.json": { ...DEFAULTS, currencies: ["CHF"] } });
  await shows({ banner: "Edited", currencies: ["CHF"] });
  expect([await shop.inputValue("input"), shop.loads]).toEqual(["kept", 1]);

  const foreign = await fetch(`${inspector}overrides`, {
    method: "PUT",
    headers: { origin: "http://localhost:1", "content-type": "application/json" },
    body: '{"banner":"Foreign"}',
  });
  expect(foreign.status).toBe(403);
  await shop.reload();
  await shows({ banner: "Edited", api: { retries: 7 } });

  await tab.reload();
  await tab.getByLabel("Remove the override of banner").click();
  expect(await save(tab)).toEqual(['banner: "Edited" → "From the file" (override removed)']);
  await shows({ banner: "From the file" });
  await tab.getByRole("link", { name: "Rules" }).click();
  await tab.locator("#matching", { hasText: "None" }).waitFor();
  expect([...shop.errors, ...tab.errors]).toEqual([]);
});
