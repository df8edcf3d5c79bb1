import { expect } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";
import { freePort, type Env } from "../support/process.ts";
import { serveSite } from "../support/site.ts";

/** The worked example of the manual: defaults, build-time environment and the deployed document. */
export const example = {
  files: {
    "config.json": { title: "Shop", beta: false, api: { url: "/api", retries: 2 }, sizes: [10, 20] },
    ".env": "VITE_beta=true\nVITE_api.retries=5\nVITE_sizes=[25,50]\n",
    "public/config.json": { title: "Shop EU", "sizes.2": 100 },
  },
  result: { title: "Shop EU", beta: true, api: { url: "/api", retries: 5 }, sizes: [25, 50, 100] },
};

export const page = (script = "/main.js") =>
  `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head>
<body><div id="app"></div><script type="module" src="${script}"></script></body></html>`;

export const viteConfig = (options: object = {}, vite: object = {}) =>
  `import signalconf from "signalconf/vite";
export default { plugins: [signalconf(${JSON.stringify(options)})], ...${JSON.stringify(vite)} };`;

/** A page that shows the live config as JSON in #app and leaves the store in `window.store`. */
export const storeApp = (options?: object, vite?: object): Files => ({
  "vite.config.js": viteConfig(options, vite),
  "index.html": page(),
  "main.js": `import store from "~config/store";
window.store = store;
const show = () => (document.querySelector("#app").textContent = JSON.stringify(store.current));
store.subscribe(show);
store.ready.then(show, (error) => (window.failure = error.message));`,
});

export const shown = async (tab) => JSON.parse((await tab.textContent("#app")) || "null");

/** Starts `vite dev` or `vite preview`, and gives the app's URL once it listens. */
export async function startVite(app: App, args: string[] = [], env?: Env) {
  const port = String(await freePort());
  const server = app.start(["vite", ...args, "--host=127.0.0.1", "--strictPort", "--port", port], env);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\/\S*/);
  return { ...server, url };
}

/** Builds an app and serves the result. Declare it with `await using`, or call `close()` afterwards. */
export async function deploy(files: Files, siteOptions?: Parameters<typeof serveSite>[1], env?: Env) {
  const app = createApp(files);
  const { output } = await app.run(["vite", "build"], env).catch(async (error) => {
    await app.remove();
    throw error;
  });
  const site = await serveSite(app.path("dist"), siteOptions);
  const close = async () => void (await Promise.all([site.close(), app.remove()]));
  return { app, site, output, close, [Symbol.asyncDispose]: close };
}

export type Deployed = Awaited<ReturnType<typeof deploy>>;

/** An app with one instance of the plugin for each alias, whose stores it leaves in `window.stores`. */
export const storesApp = (instances: Record<string, object>): Files => ({
  "vite.config.js": `import signalconf from "signalconf/vite";
const instances = Object.entries(${JSON.stringify(instances)});
export default { plugins: instances.map(([name, options]) => signalconf({ importPath: "~" + name, ...options })) };`,
  "index.html": page(),
  "main.js": `${Object.keys(instances)
    .map((name) => `import ${name} from "~${name}/store";`)
    .join("\n")}
window.stores = { ${Object.keys(instances)} };`,
});

/** The output of a build that must fail. */
export async function failedBuild(files: Files, env?: Env) {
  await using app = createApp(files);
  const { code, output } = await app.attempt(["vite", "build"], env);
  expect(code, output).toBe(1);
  return output;
}

/** A script that prints the `result` of entry.js as the dev server runs it. */
export const printInDev = `import { createServer } from "vite";
const vite = await createServer({ server: { middlewareMode: true, ws: false } });
console.log((await vite.ssrLoadModule("/entry.js")).result);
await vite.close();`;
