import { expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { cli, createShop, nextConfig, quiet, shopPages } from "./app.ts";

const init = async (app: App) => JSON.parse((await app.run([...cli, "init", "--json"])).stdout);
const IMPORT = 'import { ConfigScript } from "~config/react";';
const CALL = 'await (await import("~config/next/instrumentation")).register();';
const LAYOUT = "export default () => <html><body /></html>;";
const bare = { "next.config.mjs": "export default {};" };

test("inserts only what is marked, and a second run changes nothing", async () => {
  const marked = {
    "src/app/(plain)/layout.tsx": `import './a.css'\r\n«import { ConfigScript } from '~config/react'\r\n»\r\nexport default ({ children }: P) => (\r\n  <html>\r\n    «<head><ConfigScript /></head>\r\n    »<body>{children}</body>\r\n  </html>\r\n)\r\n`,
    "src/app/(plain)/inner/layout.tsx": "export default ({ children }: P) => children;",
    "src/app/[locale]/layout.js": `"use client";«\n${IMPORT}»\nexport default () => <html><head>«<ConfigScript />»<link /></head><body /></html>;`,
    "src/app/(parts)/layout.jsx": `«${IMPORT}\n\n»export default () => <html><Top /><body>«<ConfigScript />»a</body></html>;`,
    "src/pages/_app.tsx": `«${IMPORT}\n\n»export default ({ Component }: P) => «<><ConfigScript />»<Theme><Component /></Theme>«</>»;`,
    "src/instrumentation.ts": `export «async »function register() {\n  «${CALL}\n  »other();\n}\n`,
  };
  const without = (pattern: RegExp) =>
    Object.fromEntries(Object.entries(marked).map(([file, text]) => [file, text.replace(pattern, "")]));
  await using app = createApp({ ...bare, "tsconfig.json": {}, ...without(/«[^»]*»/g) });
  expect((await init(app)).byHand).toEqual([]);
  expect(Object.keys(marked).map(app.read)).toEqual(Object.values(without(/[«»]/g)));
  expect(app.read("src/app/api/signalconf/route.ts")).toContain('from "~config/next/route"');
  const { files } = await init(app);
  expect(files.filter(({ action }: { action: string }) => action !== "kept")).toEqual([]);
});

test("gives the lines for the files that it cannot edit", async () => {
  const files = {
    "app/layout.js": "export { default } from './shell';",
    "app/api/signalconf/route.js": "export const GET = mine;",
    "instrumentation.js": "export { register } from './other';",
  };
  await using app = createApp({ ...bare, ...files });
  expect((await init(app)).byHand).toEqual([
    { path: "app/layout.js", lines: [IMPORT, expect.stringContaining("<ConfigScript />")] },
    { path: "app/api/signalconf/route.js", lines: [expect.stringContaining("GET, POST")] },
    { path: "instrumentation.js", lines: [expect.stringContaining(CALL)] },
  ]);
  expect(Object.keys(files).map(app.read)).toEqual(Object.values(files));
});

test.for(["proxy.ts", "src/middleware.js"])("points out %s until it names the service", async (path) => {
  const text = "export default (request) => toLogin(request);";
  await using app = createApp({
    ...bare,
    [path.replace(/\w+\.\w+$/, "app/layout.js")]: LAYOUT,
    [path]: text,
  });
  const { byHand } = await init(app);
  expect(byHand).toEqual([
    { path, lines: expect.arrayContaining([expect.stringContaining("/config.json")]) },
  ]);
  expect(app.read(path)).toBe(text);
  app.write({ [path]: `export default (request) => {\n${byHand[0].lines.join("\n")}\n};` });
  expect((await init(app)).byHand).toEqual([]);
});

test("follows pageExtensions and importPath", async () => {
  await using app = createApp({
    "next.config.mjs": 'export default { pageExtensions: ["mdx", "page.js"] };',
    "signalconf.config.js": 'export default { importPath: "#settings" };',
    "app/layout.page.js": LAYOUT,
    "instrumentation.page.js": "export function onRequestError() {}",
  });
  await init(app);
  expect(app.read("app/layout.page.js")).toContain('"#settings/react"');
  expect(app.read("app/api/signalconf/route.page.js")).toContain('"#settings/next/route"');
  expect(app.read("instrumentation.page.js")).toContain(
    '}\nexport { register } from "#settings/next/instrumentation";',
  );
});

test("an option that needs a missing file says what to add", async () => {
  await using app = createShop(shopPages());
  function load(options: object, more: object = {}) {
    app.write(nextConfig(more, options));
    return app.attempt(["node", "next.config.mjs"], quiet);
  }
  const route = /app\/api\/signalconf\/route\.ts:\n +export \{ GET.* from "~config\/next\/route"/;
  expect(await load({})).toMatchObject({ code: 0, output: "" });
  expect(await load({ live: true })).toMatchObject({ code: 0, output: expect.stringMatching(route) });
  expect(await load({ service: true })).toMatchObject({ code: 1, output: expect.stringMatching(route) });
  expect((await load({ service: true }, { output: "export" })).output).toContain("run signalconf serve");
  await init(app);
  expect(await load({ live: true, service: true })).toMatchObject({ code: 0, output: "" });
  expect((await load({ service: true, fetch: "/outside.json" })).output).toContain(
    "a document that this server serves",
  );
  app.delete("instrumentation.js");
  expect((await load({ service: true })).output).toMatch(/instrumentation\.ts:\n +export \{ register \}/);
});
