import { cpSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { runNginx } from "../deploy/nginx.ts";
import type { App } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { serveSite } from "../support/site.ts";
import { complaints, createNuxtApp, mounted, quiet, shows, startServer } from "./project.ts";

const browser = useBrowser();
const deployed = { CONFIG_TITLE: "x" };
let app: App;

/** Runs the function of a preset as its host does: Vercel's takes Node's request, and Netlify's a standard one. */
const launcher = `import { createServer } from "node:http";
const { default: handler } = await import(process.argv[2]);
async function standard(request, response) {
  const answer = await handler(new Request("http://localhost" + request.url, { headers: request.headers }));
  response.writeHead(answer.status, Object.fromEntries(answer.headers));
  response.end(Buffer.from(await answer.arrayBuffer()));
}
createServer(handler.length === 1 ? standard : handler).listen(process.env.PORT, "127.0.0.1", () => console.log("up"));`;

beforeAll(async () => {
  app = createNuxtApp(
    4,
    { routeRules: { "/built": { prerender: true }, "/spa": { ssr: false } } },
    {
      "public/config.json": { title: "File", region: "file" },
      "app/plugins/refresh.client.ts": `import store from "~config/store";
        export default defineNuxtPlugin(() => ({ provide: { refreshConfig: () => store.refresh() } }));`,
      "launcher.js": launcher,
    },
  );
  await app.run(["nuxt", "build"], quiet);
});
afterAll(() => app.remove());

const filesFirst = (root: string, origin: string, more = "") =>
  runNginx(
    (address) => `server {
      listen ${address};
      root ${root};
      location / { try_files $uri $uri/index.html @node; }
      location @node { proxy_pass ${origin}; }
      ${more}
    }`,
  );

/** Ends once the page has had the answer to a refresh. */
async function refresh(tab: Tab) {
  await mounted(tab);
  await tab.evaluate("useNuxtApp().$refreshConfig()");
}

async function expectVariables(url: string) {
  expect(await (await fetch(`${url}config.json`)).json()).toEqual({ title: "File", region: "file" });
  expect(await (await fetch(url)).text()).toContain("<h1>x</h1>");
  for (const path of ["", "spa", "built"]) {
    const tab = await browser.open(url + path);
    await refresh(tab);
    expect(await tab.locator("h1, #region").allTextContents(), path).toEqual(["x", "file"]);
    await shows(tab, "#status", "ready false");
    expect(complaints(tab)).toEqual([]);
  }
}

async function expectRefusal(folder: string) {
  const before = app.readAll(folder);
  const emit = ["node", "node_modules/signalconf/dist/bin.js", "emit", folder];
  expect(await app.attempt(emit, deployed)).toMatchObject({
    code: 2,
    output: expect.stringContaining("set the variables when that server starts"),
  });
  expect(app.readAll(folder)).toEqual(before);
}

test("behind nginx's try_files, every kind of page keeps the server's variables", async () => {
  await using server = await startServer(app, deployed);
  await expectVariables(await filesFirst(app.path(".output/public"), server.origin));
});

test("a server that is deployed without the public folder has the document of the build", async () => {
  renameSync(app.path(".output/public"), app.path("apart"));
  onTestFinished(() => renameSync(app.path("apart"), app.path(".output/public")));
  await using server = await startServer(app, deployed);
  await expectVariables(await filesFirst(app.path("apart"), server.origin));
});

test("an edit of the deployed file arrives below the variables, and a server that is gone changes nothing", async () => {
  const built = app.read(".output/public/config.json");
  onTestFinished(() => app.write({ ".output/public/config.json": built }));
  await using server = await startServer(app, deployed);
  const tab = await browser.open(await filesFirst(app.path(".output/public"), server.origin));
  app.write({ ".output/public/config.json": { title: "Edited", region: "edited" } });
  await refresh(tab);
  await shows(tab, "#region", "edited");
  await server[Symbol.asyncDispose]();
  await refresh(tab);
  expect(await tab.locator("h1, #region").allTextContents()).toEqual(["x", "edited"]);
});

test("a rendered page does not take the file when the proxy keeps the second path from the server", async () => {
  await using server = await startServer(app, deployed);
  const blocked = "location = /config.json.current { return 404; }";
  const tab = await browser.open(await filesFirst(app.path(".output/public"), server.origin, blocked));
  await refresh(tab);
  expect(await tab.textContent("h1")).toBe("x");
});

test("emit refuses the folder beside the server, and a copy of it is a static site", async () => {
  await expectRefusal(".output/public");
  await expectRefusal(".output");
  cpSync(app.path(".output/public"), app.path("site"), { recursive: true });
  await app.run(["node", "node_modules/signalconf/dist/bin.js", "emit", "site"], deployed);
  await using site = await serveSite(app.path("site"), { fallback: false });
  await shows(await browser.open(`${site.url}built`), "h1", "x");
});

test.for([
  ["vercel", ".vercel/output/static", ".vercel/output/functions/__fallback.func", "index.mjs"],
  ["netlify", "dist", ".netlify/functions-internal/server", "server.mjs"],
])(
  "the output of the %s preset keeps its variables and its document",
  async ([preset, files, code, entry]) => {
    // The prerenderer would take the payloads that the first build has left there.
    rmSync(app.path(".output"), { recursive: true, force: true });
    await app.run(["nuxt", "build", "--preset", preset], quiet);
    // The host gives the function no file but its own.
    const apart = mkdtempSync(join(tmpdir(), "signalconf-function-"));
    onTestFinished(() => rmSync(apart, { recursive: true }));
    cpSync(app.path(code), join(apart, "a/b/task"), { recursive: true, verbatimSymlinks: true });
    const PORT = `${await freePort()}`;
    const running = app.start(["node", "launcher.js", join(apart, "a/b/task", entry)], { ...deployed, PORT });
    onTestFinished(async () => void (await running.stop()));
    await running.waitFor(/^up$/m);
    await expectVariables(await filesFirst(app.path(files), `http://127.0.0.1:${PORT}`));
    await expectRefusal(files);
  },
);
