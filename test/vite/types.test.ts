import { statSync, utimesSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { example, storeApp } from "./project.ts";

const defaults = {
  ...example.files["config.json"],
  banner: null,
  hosts: { "a.test": 1, '*/ "odd"\n\u2028': true },
  links: [{ href: "/" }],
  themes: [
    { id: "light", colors: { text: "black" }, tags: [], note: null },
    { id: "dark", main: true, colors: { text: "white", link: "blue" }, tags: ["new"], note: "dim" },
  ],
  mixed: ["a", 1, null, { label: "b" }, { label: "c", wide: true }, {}],
  grid: [[], [{ x: 1 }, { y: 2 }]],
  none: [],
};

const imports = `import config, { type Config } from "~config";
import awaited from "~config/awaited";
import promise from "~config/promise";
import ref from "~config/ref";
import proxy, { ready } from "~config/proxy";
import raw from "~config/raw";
import store from "~config/store";
import * as react from "~config/react";
import * as vue from "~config/vue";
import searched from "~config?file=a.json";
import searchedRef from "~config/ref?file=a.json";
`;

const good = [
  "config.title satisfies string",
  "config.links[0].href satisfies string",
  "config.themes[0].id satisfies string",
  "config.themes[0].main satisfies boolean | undefined",
  "config.themes[0].colors.link satisfies string | undefined",
  "config.themes[0].tags[0] satisfies string",
  "config.themes[0].note satisfies string | null",
  "config.mixed.map((item) => (typeof item === 'object' ? item?.wide : true) satisfies boolean | undefined)",
  "config.grid[0][0].y satisfies number | undefined",
  "[1, 'a'] satisfies Config['none']",
  "store.get('themes.0.main') satisfies boolean | undefined",
  "react.useConfig('themes.1.colors.link') satisfies string | undefined",
  "({ url: '', retries: 1 }) satisfies Config['api']",
  "awaited.sizes[0] satisfies number",
  "(await promise).beta satisfies boolean",
  "ref.current?.title satisfies string | undefined",
  "(await ref.ready).title satisfies string",
  "proxy.api.retries satisfies number",
  "(await ready).title satisfies string",
  "(await raw[0]).anything",
  "store.get('api.url') satisfies string",
  "store.get(['hosts', 'a.test']) satisfies number",
  "react.useConfig('api.retries') satisfies number",
  "react.useConfig((c) => c.beta) satisfies boolean",
  "react.useConfigStatus().refreshing satisfies boolean",
  "react.ConfigProvider({ store: store.fork({ beta: true }), children: null })",
  "vue.useConfig('api.url').value satisfies string | undefined",
  "(await vue.useConfig('api.url')).value satisfies string",
  "vue.configPlugin(store)",
  "searched.anything",
  "searchedRef.current?.anything",
];

const misuse = [
  "config.titel",
  "config.api.url = ''",
  "config.themes[0].main satisfies boolean",
  "config.themes[0].main satisfies undefined",
  "store.get('themes.0.main') satisfies undefined",
  "config.themes[0].mian",
  "config.themes[0].colors.link.length",
  "config.mixed[0].label",
  "config.none[0].length",
  "config.banner.length",
  "awaited.beta satisfies string",
  "promise.title",
  "(await promise).titel",
  "ref.current.title",
  "proxy.api.uri",
  "(await ready).titel",
  "raw.title",
  "store.get('api.uri')",
  "store.fork({ beta: 1 })",
  "react.useConfig('api.uri')",
  "react.useConfig('beta') satisfies string",
  "react.useConfig((c) => c.titel)",
  "vue.useConfig('api.uri')",
  "vue.useConfig('title').value satisfies string",
  "searched.anything satisfies string",
  "searchedRef.anything",
];

let app: App;
beforeAll(async () => {
  app = createApp({ ...storeApp(), "config.json": defaults });
  await app.run(["vite", "build"]);
});
afterAll(() => app.remove());

test.each(["bundler", "nodenext"])(
  "tsc accepts good use and refuses misuse, resolving as %s",
  async (kind) => {
    const modules = kind === "bundler" ? { module: "preserve" } : { module: kind };
    app.write({
      "use.ts": `${imports}${good.join(";\n")};\n${misuse.map((line) => `// @ts-expect-error\n${line};\n`).join("")}`,
      "plugin.ts": `import signalconf from "signalconf/vite";
import { defineConfig } from "vite";
defineConfig({ plugins: [signalconf({ sources: [["file", "a.json"]], refresh: { interval: 1 } })] });
// @ts-expect-error
signalconf({ fetch: 1 });`,
      "tsconfig.json": {
        // Libraries are checked too, since errors in a declaration file would otherwise turn into `any` unseen.
        compilerOptions: {
          strict: true,
          noEmit: true,
          target: "es2022",
          skipLibCheck: kind !== "bundler",
          ...modules,
        },
        files: ["use.ts", "signalconf.d.ts", ...(kind === "bundler" ? [] : ["plugin.ts"])],
      },
    });
    expect(await app.attempt(["tsc"])).toMatchObject({ code: 0, output: "" });
  },
);

test("the file is rewritten only when the types change", async () => {
  const path = app.path("signalconf.d.ts");
  utimesSync(path, 1000, 1000);
  app.write({ "config.json": { ...defaults, title: "Another value" } });
  await app.run(["vite", "build"]);
  expect(statSync(path).mtimeMs).toBe(1_000_000);
  app.write({ "config.json": { ...defaults, added: 1 } });
  await app.run(["vite", "build"]);
  expect(app.read("signalconf.d.ts")).toContain("added: number");
});

test("a key whose default is undefined is optional text", async ({ onTestFinished }) => {
  const other = createApp({
    ...storeApp(),
    "config.json": { extends: "./unset.ts", ...example.files["config.json"] },
    "unset.ts":
      "export default ({ env }) => ({ dsn: env.NOT_SET, title: undefined, maps: { key: undefined } });",
    "use.ts": `import config from "~config";
import store from "~config/store";
import server from "~config/server";
config.title satisfies string;
[config.dsn, config.maps.key, store.get("dsn"), server.dsn] satisfies (string | undefined)[];
// @ts-expect-error
config.dsn satisfies string;
// @ts-expect-error
config.maps.kye;`,
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        noEmit: true,
        target: "es2022",
        module: "preserve",
        skipLibCheck: true,
      },
      files: ["use.ts", "signalconf.d.ts"],
    },
  });
  onTestFinished(() => other.remove());
  await other.run(["vite", "build"]);
  expect(await other.attempt(["tsc"])).toMatchObject({ code: 0, output: "" });
});
