import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { example, shown, storeApp } from "./project.ts";

const { open } = useBrowser();

test("a production build shows the worked example", async () => {
  await using app = createApp({ ...storeApp(), ...example.files });
  await app.run(["vite", "build"]);
  await using site = await serveSite(app.path("dist"));
  const tab = await open(site.url);
  await expect.poll(() => shown(tab)).toEqual(example.result);
});
