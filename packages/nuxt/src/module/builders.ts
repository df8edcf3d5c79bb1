import type { Options } from "@signalconf/node";
import {
  type FrameworkHost,
  type Host,
  literal,
  type Project,
  type Target,
  vitePlugin,
  webpackPlugin,
} from "@signalconf/plugin";
import { documentsOf } from "./documents.ts";
import type { Nuxt, Plugins } from "./nuxt-types.ts";
import { RUNTIME, sharedKey } from "./templates.ts";

const add = (config: Plugins, plugin: unknown): void => void (config.plugins ??= []).push(plugin);

/** Gives the app's browser and server bundles every `~config` import, whichever builder makes them. */
export function addToBuilders(nuxt: Nuxt, options: Options, base: Host, project: Project): void {
  const { documents, endsInRoute } = documentsOf(project.plan(""), project.host);
  const shared = `globalThis[${sharedKey(nuxt, project.importPath)}]`;
  const folders = `${shared}.folders`;
  const server: Target = { runs: "server", inProcess: nuxt.options.dev, folders };
  // A server may be started with another base than it was built with, and then says so in the page.
  const pageBase = `globalThis.document?.querySelector("[data-signalconf-base]")?.dataset.signalconfBase`;
  const browser: Target = {
    runs: "browser",
    base: `new URL(${pageBase} ?? ${literal(nuxt.options.app.baseURL)}, location.href.replace(/^blob:/, ""))`,
  };

  let hasServer = false;
  nuxt.hook("nitro:init", (nitro) => void (hasServer = !nitro.options.dev && !nitro.options.static));

  const host: FrameworkHost = {
    ...base,
    fetchCode(url, w) {
      const isRoute = hasServer && endsInRoute && documents.at(-1)!.url === url;
      return isRoute ? `${w.named("fetchFromServer", RUNTIME)}()` : undefined;
    },
    moduleCode(w) {
      // The app is loaded at the first request. With a store of its own it could disagree with Nitro's routes.
      if (w.request.search || w.target.runs !== "server" || w.target.folders !== folders) return;
      if (w.request.name === "sharedStore") return `export default ${shared}.store;`;
      if (w.request.name === "store") return `export default ${shared}.configStore;`;
      if (w.request.name === "awaited") return `export default ${shared}.store.first();`;
      if (w.request.name === "raw") return `export default ${shared}.raw;`;
      if (w.request.name === "server")
        return `export const store = ${shared}.serverStore();\nexport default store.proxy;`;
    },
    wrapSources: (list, w) =>
      w.request.search || w.target.runs === "server"
        ? list
        : `${w.named(w.options.rules ? "sourcesWithVisitor" : "nuxtSources", RUNTIME)}(${list}, ${literal(w.app.ofBuild)})`,
    idCode: (w) => (w.request.search ? w.runtime("cookieId") : w.named("visitorId", RUNTIME)),
  };

  const forVite = (): ReturnType<typeof vitePlugin> =>
    vitePlugin(options, {
      host,
      targets: (detected) => (detected.runs === "server" ? server : { ...browser, hot: detected.hot }),
    });
  let hasEnvironments = false;
  nuxt.hook("vite:extend", ({ config }) => {
    hasEnvironments = !!config.environments?.ssr;
    if (hasEnvironments) add(config, forVite());
  });
  // Without the environment API Nuxt runs two Vites, and each needs a plugin of its own.
  nuxt.hook("vite:extendConfig", (config) => {
    if (!hasEnvironments) add(config, forVite());
  });

  for (const hook of ["webpack:config", "rspack:config"] as const)
    nuxt.hook(hook, (configs) => {
      for (const config of configs)
        add(config, webpackPlugin(options, { host, target: config.name === "server" ? server : browser }));
    });
}
