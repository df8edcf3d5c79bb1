import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { deploy, example, failedBuild, page, startVite, viteConfig } from "./project.ts";

const { open } = useBrowser();

/** Text that bundlers, HTML and `String.replace` each give a meaning to. */
const hostile = [
  "</script><script>window.injected = true</script><!--",
  "$& $` $' $1 ${x} `",
  "import.meta.env.MODE import.meta.env import.meta.url import.meta.hot.accept()",
  "process.env.NODE_ENV",
  'import.meta.glob("./*") new URL("./main.js", import.meta.url) import("./x.js")',
  "\u2028\u2029\n\\ \" ' */ \0 \ud800 😀",
  "\n//# sourceMappingURL=nowhere.map\n",
  "__VITE_PRELOAD__ __VITE_IS_MODERN__ __VITE_ASSET__abc__ __VITE_PUBLIC_ASSET__12345678__",
  "__SIGNALCONF_RELATIVE_PATH_FROM_THIS_CHUNK_TO_THE_OUTPUT_ROOT__",
];
const text = Object.fromEntries(hostile.map((value, index) => [`key${index}`, value]));

const files = {
  ...example.files,
  "a.json": { name: "a", port: 1, only: "a" },
  "b.json": { name: "b", port: "2", "x.y": 1 },
  "text.json": { text, keys: Object.fromEntries(hostile.map((key) => [key, 1])) },
  "public/extra.json": { name: "fetched" },
  "vite.config.js": viteConfig({}, { base: "./" }),
  "index.html": page(),
  "main.js": `import config from "~config";
import awaited from "~config/awaited";
import promise from "~config/promise";
import ref from "~config/ref";
import proxy, { ready } from "~config/proxy";
import raw from "~config/raw";
import store from "~config/store";
import plain from "~config?file=a.json&file=b.json";
import modified from "~config?file=a.json&file=b.json&global=import.meta.env&strip-prefix=VITE_&parse-json-values&unflat";
import searchRef from "~config/ref?file=a.json&fetch=extra.json";
import searchRaw from "~config/raw?file=a.json&file=b.json";
import text from "~config?file=text.json";
import textStore from "~config/store?file=text.json&fetch=extra.json";
window.imported = { config, awaited, promise, ref, proxy, ready, raw, store, plain, modified, searchRef, searchRaw, text, textStore };`,
};

async function develop() {
  const app = createApp(files);
  return { site: await startVite(app), close: app.remove };
}

describe.each([
  ["dev", develop],
  ["build", () => deploy(files)],
])("in %s", (_, start) => {
  let running;
  beforeAll(async () => void (running = await start()));
  afterAll(() => running?.close());

  async function visit() {
    const tab = await open(running.site.url);
    await tab.waitForFunction("window.imported");
    return tab;
  }

  test("every import gives the one frozen snapshot", async () => {
    const tab = await visit();
    expect(await tab.evaluate("imported.config")).toEqual(example.result);
    expect(await tab.evaluate("({ ...imported.proxy })")).toEqual(example.result);
    const same = await tab.evaluate(async () => {
      const { config, awaited, promise, ref, ready, store } = imported;
      const all = await Promise.all([awaited, promise, ref.current, ref.ready, ready, store.current]);
      return [...all.map((each) => each === config), Object.isFrozen(config.api)];
    });
    expect(same).toEqual(Array(7).fill(true));
    expect(tab.errors).toEqual([]);
  });

  test("ref, proxy and store are live, and the awaited snapshot stays", async () => {
    const tab = await visit();
    await tab.route("**/config.json", (route) => route.fulfill({ json: { title: "New" } }));
    await tab.evaluate("imported.store.refresh()");
    expect(
      await tab.evaluate(
        "[imported.ref.current.title, imported.proxy.title, imported.store.get('title'), imported.config.title]",
      ),
    ).toEqual(["New", "New", "New", "Shop EU"]);
  });

  test("raw has each source as it was written", async () => {
    expect(await (await visit()).evaluate("Promise.all(imported.raw)")).toEqual([
      files["config.json"],
      { VITE_beta: "true", "VITE_api.retries": "5", VITE_sizes: "[25,50]" },
      files["public/config.json"],
    ]);
  });

  test("a search string replaces the sources and modifiers, in any format", async () => {
    const tab = await visit();
    expect(await tab.evaluate("imported.plain")).toEqual({ name: "b", port: "2", only: "a", "x.y": 1 });
    expect(await tab.evaluate("imported.modified")).toEqual({
      ...{ name: "b", port: 2, only: "a", x: { y: 1 } },
      ...{ beta: true, api: { retries: 5 }, sizes: [25, 50] },
    });
    expect(await tab.evaluate("imported.searchRef.ready")).toEqual({ name: "fetched", port: 1, only: "a" });
    expect(await tab.evaluate("imported.searchRaw")).toEqual([files["a.json"], files["b.json"]]);
  });

  test("text stays text", async () => {
    const tab = await visit();
    const read = async (code) => JSON.parse(await tab.evaluate(`(async () => JSON.stringify(${code}))()`));
    expect(await read("imported.text")).toEqual(files["text.json"]);
    expect(await read("await imported.textStore.ready")).toEqual({ ...files["text.json"], name: "fetched" });
    expect(await tab.evaluate("window.injected")).toBeUndefined();
  });
});

test.each([
  ["~config/raect", /~config\/react/],
  ["~config?flie=a.json", /flie.*is not a source or modifier/],
  ["~config?file=missing.json", /no such file.*missing\.json/],
])("importing %s fails the build", async (specifier, message) => {
  const main = `import config from "${specifier}"; console.log(config);`;
  expect(await failedBuild({ ...files, "main.js": main })).toMatch(message);
});
