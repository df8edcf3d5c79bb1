import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { deploy, example, failedBuild, shown, startVite, storeApp } from "./project.ts";

const { open } = useBrowser();

const following = `import store from "~config/store";
store.subscribe((config) => postMessage(config));
store.ready.then((config) => postMessage(config));`;
const awaiting = `import config from "~config"; postMessage(config);`;

const workerApp = (worker: string, vite: object = {}, query = "worker") => ({
  ...storeApp({ persist: true, refresh: { onFocus: true } }, vite),
  ...example.files,
  "worker.js": worker,
  "main.js": `import Start from "./worker.js?${query}";
new Start().onmessage = ({ data }) => (document.querySelector("#app").textContent = JSON.stringify(data));`,
});

test("a worker in dev gets the config and its edits", async () => {
  await using app = createApp(workerApp(following));
  const tab = await open((await startVite(app)).url);
  await expect.poll(() => shown(tab)).toEqual(example.result);
  app.write({ "public/config.json": { title: "Edited" } });
  await expect.poll(() => shown(tab)).toMatchObject({ title: "Edited" });
  expect(tab.errors).toEqual([]);
});

test.each([
  ["iife", "/shop/", "worker"],
  ["iife", "./", "worker"],
  ["iife", "/shop/", "worker&inline"],
  ["es", "/shop/", "worker"],
  ["es", "./", "worker"],
])("a built %s worker under base %s, imported as ?%s", async (format, base, query) => {
  const files = workerApp(format === "es" ? awaiting : following, { base, worker: { format } }, query);
  await using built = await deploy(files, { base: "/shop/" });
  const tab = await open(built.site.url);
  await expect.poll(() => shown(tab)).toEqual(example.result);
  expect(built.output).not.toMatch(/warn|import\.meta/i);
});

test("top-level await in an iife worker fails the build with the remedy", async () => {
  expect(await failedBuild(workerApp(awaiting))).toMatch(/worker\.format "es".*~config\/promise/);
});
