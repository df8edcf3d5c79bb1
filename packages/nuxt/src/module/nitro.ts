import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileOfUrl } from "@signalconf/core";
import { type Options, readText } from "@signalconf/node";
import {
  createProject,
  dataLiteral,
  finishClientBuild,
  type FrameworkHost,
  type Host,
  hostedBuild,
  literal,
  namesAmong,
  privateKeysIn,
  type Project,
  type Target,
  toId,
  type Writer,
  writtenOutput,
} from "@signalconf/plugin";
import type { ServiceSettings } from "../runtime/service.ts";
import { documentsOf } from "./documents.ts";
import type { Nitro, Nuxt } from "./nuxt-types.ts";
import { type Visitors, visitorsCode } from "./rules.ts";
import { resolveForService, SERVICE } from "./service.ts";
import { addTemplate, RUNTIME, sharedKey } from "./templates.ts";

/** Stands for the public folder as a chunk sees it. Nitro's own `import.meta.url` is set only after its plugins ran. */
const FOLDERS = "__SIGNALCONF_PUBLIC_FOLDERS__";
const START = "#signalconf/start";

/** Nitro compiles for ES2019, and not every host has top-level await. Files and variables need none. */
function moduleCode(w: Writer): string | undefined {
  const isRemote = documentsOf(w.plan, w.host).documents.some(({ file }) => !file);
  if (w.request.name === "awaited" && !isRemote)
    return `export default ${w.named("firstSnapshot", RUNTIME)}(${w.use("sharedStore")});`;
}

/** What a server does beyond loading config, where the app has turned it on. */
interface Extras {
  service?: ServiceSettings;
  visitors?: Visitors;
  /** Whether the build ends in files alone, as that of `nuxt generate` does. */
  isStatic?: boolean;
}

function startCode(nuxt: Nuxt, project: Project, prerenders: boolean, extras: Extras): string {
  const { service, visitors, isStatic = false } = extras;
  const forVisitors = visitors && visitorsCode(nuxt, project, visitors, { prerenders, isStatic });
  const { importPath } = project;
  const idOf = (name: "sharedStore" | "raw" | "server"): string =>
    literal(toId({ importPath, search: "", name }));
  const build = service && !service.dev ? hostedBuild(project) : undefined;
  return [
    `import { useRuntimeConfig } from "nitropack/runtime";`,
    `import { startServer } from ${literal(RUNTIME)};`,
    `import sharedStore from ${idOf("sharedStore")};`,
    `import raw from ${idOf("raw")};`,
    // A build may lack server-only values, which must fail only the pages that read them.
    prerenders
      ? `const store = import(${idOf("server")}).then(({ store }) => store);`
      : `import { store } from ${idOf("server")};`,
    service ? `import { mountService } from ${literal(SERVICE)};` : "",
    ...(forVisitors?.imports ?? []),
    `export default (nitroApp) => {`,
    `startServer(nitroApp, ${sharedKey(nuxt, importPath)}, {`,
    `  store: sharedStore, raw, server: store, folders: ${FOLDERS}, base: useRuntimeConfig().app.baseURL, prerenders: ${prerenders},`,
    `  app: ${literal(project.app.ofPackage)},`,
    `  ...${literal(documentsOf(project.plan(""), project.host))},`,
    `});`,
    forVisitors?.call ?? "",
    service
      ? `mountService(nitroApp, sharedStore, store, useRuntimeConfig().app.baseURL, ${dataLiteral({ ...service, build })});`
      : "",
    `};`,
  ].join("\n");
}

/** Nitro's routes pass through neither Vite nor webpack. The `\0` keeps Nitro's own transforms off our modules. */
function rollupPlugin(
  nuxt: Nuxt,
  project: Project,
  nitro: Nitro,
  prerenders: boolean,
  extras: Extras,
): object {
  const { dev, node, output } = nitro.options;
  const inProcess = dev || prerenders;
  const target: Target = { runs: "server", inProcess, folders: FOLDERS };

  function foldersCode(fileName: string): string {
    if (inProcess) return literal([project.host.publicDir]);
    const path = relative(dirname(join(output.serverDir, fileName)), output.publicDir).replaceAll(sep, "/");
    return node ? `[new URL(${literal(`${path || "."}/`)}, import.meta.url)]` : "[]";
  }

  return {
    name: "signalconf",
    buildStart: project.forget,
    resolveId(specifier: string, importer?: string) {
      const id = specifier === START ? START : project.resolveId(specifier);
      return id ? `\0${id}` : resolveForService(specifier, importer ?? "", dev);
    },
    load(id: string) {
      if (id === `\0${START}`) return startCode(nuxt, project, prerenders, extras);
      const request = project.requestOf(id);
      if (!request) return;
      const { server, ...read } = project.read(request.search);
      // The prerenderer stays on disk after the build, and has the build's environment anyway.
      const variables = dev ? server?.variables : undefined;
      return project.generate(request, target, {
        ...read,
        server: server && { ...server, variables: variables ?? {} },
      });
    },
    // Last, or Nitro would rewrite this `import.meta` too.
    renderChunk: {
      order: "post",
      handler: (code: string, { fileName }: { fileName: string }) =>
        code.includes(FOLDERS)
          ? { code: code.replaceAll(FOLDERS, () => foldersCode(fileName)), map: null }
          : null,
    },
  };
}

/** Gives Nitro every `~config` import and `useServerConfig()`, and has it load config when it starts. `hashed` are the public files with a content hash. */
export function addToNitro(
  nuxt: Nuxt,
  options: Options,
  host: Host,
  hashed: Set<string>,
  { service, visitors }: Extras,
): void {
  const wrapSources: FrameworkHost["wrapSources"] = (list, w) => {
    const prerenders = w.target.runs === "server" && w.target.inProcess && !nuxt.options.dev;
    if (w.request.search) return list;
    const isServerOnly = w.request.name === "server";
    const own = isServerOnly
      ? list
      : `${w.named("publicSources", RUNTIME)}(${list}, ${literal(privateKeysIn(w.read, w.options))}, ${literal(w.plan.strip)})`;
    return !service || prerenders
      ? own
      : `${w.named(isServerOnly ? "withServerOverrides" : "withOverrides", SERVICE)}(${own}, ${w.plan.sources.at(-1)?.kind === "overrides"})`;
  };
  /** The public folder, once it is built and the server is next. A host may run that server without it. */
  let builtFolder: string | undefined;
  const builtDocument = (file: string): string | undefined =>
    builtFolder && readText(join(builtFolder, fileOfUrl(file)), `public/${fileOfUrl(file)}`);
  const project = createProject(options, { ...host, moduleCode, wrapSources, builtDocument });
  const start = addTemplate(nuxt, "start.js", `export { default } from ${literal(START)};`);

  nuxt.hook("nitro:config", (config) => {
    (config.plugins ??= []).unshift(start);
    ((config.externals ??= {}).inline ??= []).push(dirname(start));
  });

  const extend = (nitro: Nitro, prerenders: boolean, isStatic?: boolean): unknown =>
    nitro.hooks.hook("rollup:before", (_, config) => {
      if (!nitro.options.dev && !prerenders) builtFolder = nitro.options.output.publicDir;
      config.plugins.unshift(
        rollupPlugin(nuxt, project, nitro, prerenders, {
          service: prerenders ? undefined : service,
          visitors,
          isStatic,
        }),
      );
    });
  nuxt.hook("nitro:init", (nitro) => {
    extend(nitro, false);
    nitro.hooks.hook("prerender:init", (prerenderer) => extend(prerenderer, true, nitro.options.static));
    // Only now does the public folder hold the prerendered pages and their payloads.
    nitro.hooks.hook("compiled", () => {
      const { dev, output } = nitro.options;
      if (dev || !existsSync(output.publicDir)) return;
      const written = writtenOutput(output.publicDir);
      finishClientBuild(project, { ...written, hashed: namesAmong(written, hashed) });
    });
  });
}
