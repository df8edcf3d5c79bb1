import type { App, Files } from "../support/app.ts";
import { freePort, type Env } from "../support/process.ts";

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
