import { describe, expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { example, page, shown, startVite, storeApp, viteConfig } from "./project.ts";

const { open } = useBrowser();

const withPlugin = (name: string) => `import framework from "@vitejs/plugin-${name}";
import signalconf from "signalconf/vite";
export default { plugins: [framework(), signalconf()] };`;

const frameworks = {
  react: {
    "index.html": page("/main.jsx"),
    "main.jsx": `import { Suspense } from "react";
import { createRoot } from "react-dom/client";
import App from "./App.jsx";
createRoot(document.querySelector("#app")).render(<Suspense><App /></Suspense>);`,
    "App.jsx": `import { useState } from "react";
import { useConfig } from "~config/react";
export default function App() {
  const [clicks, setClicks] = useState(0);
  const { a, b, c } = useConfig();
  return <button onClick={() => setClicks(clicks + 1)}>{a} {b} {c} {clicks}</button>;
}`,
  },
  vue: {
    "index.html": page(),
    "main.js": `import { createApp } from "vue";
import App from "./App.vue";
createApp(App).mount("#app");`,
    "App.vue": `<script setup>
import { ref } from "vue";
import { useConfig } from "~config/vue";
const clicks = ref(0);
const config = useConfig();
</script>
<template><button v-if="config" @click="clicks++">{{ config.a }} {{ config.b }} {{ config.c }} {{ clicks }}</button></template>`,
  },
};

test("an app that never imports React itself runs", async () => {
  await using app = createApp({
    "vite.config.js": viteConfig(),
    "config.json": { title: "Shop" },
    "index.html": page("/main.jsx"),
    "main.jsx": `import { createRoot } from "react-dom/client";
import { useConfig } from "~config/react";
const App = () => <h1>{useConfig("title")}</h1>;
createRoot(document.querySelector("#app")).render(<App />);`,
  });
  expect(await (await open((await startVite(app)).url)).textContent("h1")).toBe("Shop");
});

test.each(Object.entries(frameworks))("%s shows edits and keeps its state", async (name, files) => {
  await using app = createApp({
    ...files,
    "vite.config.js": withPlugin(name),
    "config.json": { a: "file", b: "", c: "" },
    "public/config.json": { b: "public" },
    ".env": "VITE_c=env",
  });
  const server = await startVite(app);
  const tab = await open(server.url);
  const expectText = (text: string) => expect.poll(() => tab.textContent("button")).toBe(text);
  await tab.click("button");
  await expectText("file public env 1");
  app.write({ "config.json": { a: "FILE", b: "unset", c: "" } });
  await expectText("FILE public env 1");
  app.write({ "public/config.json": { b: "PUBLIC" } });
  await expectText("FILE PUBLIC env 1");
  app.delete("public/config.json");
  await expectText("FILE unset env 1");
  app.write({ "public/config.json": { b: "back" } });
  await expectText("FILE back env 1");
  expect(tab.loads).toBe(1);
  expect(server.output()).not.toMatch(/reloading|fail|error|warn/i);

  app.write({ ".env": "VITE_c=ENV" });
  await expect.poll(() => tab.textContent("button")).toMatch(/^FILE back ENV/);
  await expect.poll(() => tab.loads).toBe(2);
  await tab.click("button");
  app.write({ "config.json": { a: "again", b: "", c: "" } });
  await expectText("again back ENV 1");
  expect(tab.errors).toEqual([]);
});

test("a module that took the awaited snapshot runs again", async () => {
  await using app = createApp({
    ...storeApp(),
    "config.json": { title: "one" },
    "main.js": `import "./accepting.js"; if (location.search) import("./plain.js");`,
    "accepting.js": `import config from "~config";
document.title = config.title;
import.meta.hot.accept();`,
    "plain.js": `import config from "~config"; window.plain = config.title;`,
  });
  const { url } = await startVite(app);
  const tab = await open(url);
  await expect.poll(() => tab.title()).toBe("one");
  for (const title of ["two", "three"]) {
    app.write({ "config.json": { title } });
    await expect.poll(() => tab.title()).toBe(title);
  }
  expect(tab.loads).toBe(1);

  await tab.goto(`${url}?plain`);
  await tab.waitForFunction("window.plain === 'three'");
  app.write({ "public/config.json": { title: "four" } });
  await tab.waitForFunction("window.plain === 'four'");
});

test("a component that mixes the awaited snapshot and the store still shares one store", async () => {
  await using app = createApp({
    ...storeApp(),
    "config.json": { title: "one" },
    "main.js": `import store from "~config/store"; import "./part.js"; window.store = store;`,
    "part.js": `import config from "~config"; import store from "~config/store"; import raw from "~config/raw";
window.part = { config, store, raw };
import.meta.hot.accept();`,
  });
  const tab = await open((await startVite(app)).url);
  await tab.waitForFunction("window.store");
  app.write({ "config.json": { title: "two" } });
  await tab.waitForFunction("part.config.title === 'two' && part.raw[0].title === 'two'");
  expect(await tab.evaluate("part.store === store")).toBe(true);
  expect(await tab.evaluate("store.refresh().then(() => store.get('title'))")).toBe("two");
  expect(tab.loads).toBe(1);
});

test("defaults that appear later, their types and the options file are followed", async () => {
  await using app = createApp({ ...storeApp(), "signalconf.config.ts": "export default {};" });
  const tab = await open((await startVite(app)).url);
  await expect.poll(() => shown(tab)).toEqual({});
  app.write({ "config.yaml": "title: Shop", "other.json": { other: true } });
  await expect.poll(() => shown(tab)).toEqual({ title: "Shop" });
  expect(app.read("signalconf.d.ts")).toContain("title: string");
  app.write({ "signalconf.config.ts": 'export default { file: "other.json" };' });
  await expect.poll(() => shown(tab)).toEqual({ other: true });
});

test("with no public/config.json the defaults are not taken for it, and a proxy may answer", async () => {
  await using app = createApp({ ...storeApp(), "config.json": { title: "file" }, ".env": "VITE_title=env" });
  const server = await startVite(app);
  const tab = await open(server.url);
  await expect.poll(() => shown(tab)).toEqual({ title: "env" });
  expect(await (await fetch(`${server.url}config.json?import`)).text()).toContain("export default");

  await using backend = await serveSite(app.path("none"));
  backend.answer("/config.json", { body: { title: "proxied" } });
  app.write({ "vite.config.js": viteConfig({}, { server: { proxy: { "/config.json": backend.origin } } }) });
  await expect.poll(() => shown(tab)).toEqual({ title: "proxied" });
});

test("one edit may change a key's type in both files", async () => {
  await using app = createApp({ ...storeApp(), "config.json": { a: 1 }, "public/config.json": { a: 2 } });
  const tab = await open((await startVite(app)).url);
  await expect.poll(() => shown(tab)).toEqual({ a: 2 });
  app.write({ "config.json": { a: [1] }, "public/config.json": { a: [2] } });
  await expect.poll(() => shown(tab)).toEqual({ a: [2] });
  expect(await tab.evaluate("store.error")).toBeNull();
});

describe("a broken file", () => {
  const overlay = (tab) => tab.locator("vite-error-overlay");
  const expectOverlay = (tab, place: string) =>
    expect.poll(() => overlay(tab).locator(".file").first().textContent()).toContain(place);

  test("shows the overlay with file and line, keeps the last good values, and recovers", async () => {
    await using app = createApp({ ...storeApp(), ...example.files });
    const tab = await open((await startVite(app)).url);
    await expect.poll(() => shown(tab)).toEqual(example.result);
    for (const [file, text, line] of [
      ["config.json", '{\n  "title": "Shop",\n  oops\n}', 3],
      ["public/config.json", '{\n  "title": oops\n}', 2],
      ["public/config.json", '{\n  "title": "Wrong",\n\n  "beta": "perhaps"\n}', 4],
      [".env", "VITE_beta=false\nVITE_api.retries=many", 2],
    ] as const) {
      const { loads } = tab;
      app.write({ [file]: text });
      // Vite restarts, and the next edit must not cut into the reload.
      if (file === ".env") await expect.poll(() => tab.loads).toBe(loads + 1);
      await expectOverlay(tab, `${app.path(file)}:${line}`);
      await expect.poll(() => shown(tab)).toEqual(example.result);
      if (file !== ".env") await tab.reload();
      await expectOverlay(tab, `${app.path(file)}:${line}`);
      await expect.poll(() => shown(tab)).toEqual(example.result);
      app.write({ [file]: example.files[file] });
      if (file === ".env") await expect.poll(() => tab.loads).toBe(loads + 2);
      await overlay(tab).waitFor({ state: "detached" });
    }
    app.write({ "public/config.json": { title: "Mended" } });
    await expect.poll(() => shown(tab)).toMatchObject({ title: "Mended" });
  });

  test.each(["config.json", "public/config.json"])("%s at the start recovers too", async (file) => {
    await using app = createApp({ ...storeApp(), ...example.files, [file]: "{\n  oops\n}" });
    const tab = await open((await startVite(app)).url);
    await expectOverlay(tab, `${app.path(file)}:2`);
    app.write({ [file]: example.files[file] });
    await expect.poll(() => shown(tab)).toEqual(example.result);
    await expect.poll(() => overlay(tab).count()).toBe(0);
  });
});
