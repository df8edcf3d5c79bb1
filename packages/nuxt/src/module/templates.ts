import { join } from "node:path";
import { literal, type Project, toId } from "@signalconf/plugin";
import type { Nuxt } from "./nuxt-types.ts";

/** Nuxt and Nitro put paths into code as they are, so these have no backslashes. */
export const templatePath = (nuxt: Nuxt, name: string): string =>
  join(nuxt.options.buildDir, "signalconf", name).replaceAll("\\", "/");

/** Has Nuxt write a file into its build folder, and gives the path. */
export function addTemplate(nuxt: Nuxt, name: string, code: string): string {
  nuxt.options.build.templates.push({
    filename: `signalconf/${name}`,
    write: true,
    getContents: () => `${code}\n`,
  });
  return templatePath(nuxt, name);
}

/** The runtime plugins and the auto-imports of the app. */
export function addAppTemplates(nuxt: Nuxt, { importPath }: Project, hasRules: boolean): void {
  const vue = literal(`${importPath}/vue`);
  const plugin = (setup: string, argument: string): string =>
    [
      // Nuxt's types import every plugin, so an app with `checkJs` would be shown errors in this one.
      `// @ts-nocheck`,
      `import { defineNuxtPlugin } from "#app/nuxt";`,
      `import { ${setup} } from ${literal(RUNTIME)};`,
      `import { configPlugin } from ${vue};`,
      `import store from ${literal(toId({ importPath, search: "", name: "sharedStore" }))};`,
      `export default defineNuxtPlugin({`,
      `  name: "signalconf",`,
      // After Nuxt has revived the payload (-30), and before the router and users' plugins (-20).
      `  order: -25,`,
      `  setup: (nuxtApp) => ${setup}(nuxtApp, configPlugin, ${argument}),`,
      `});`,
    ].join("\n");
  const shared = `globalThis[${sharedKey(nuxt, importPath)}]`;
  const client = plugin(hasRules ? "startVisitorPage" : "startPage", "store");
  const server = hasRules ? plugin("startVisitorRender", shared) : plugin("startRender", `store, ${shared}`);
  nuxt.options.plugins.unshift(
    { src: addTemplate(nuxt, "plugin.client.js", client), mode: "client" },
    { src: addTemplate(nuxt, "plugin.server.js", server), mode: "server" },
  );

  const forVisitors = [
    `import { tryUseNuxtApp } from "#app/nuxt";`,
    `import { inRequest } from ${literal(RUNTIME)};`,
    `import { useConfig as useVueConfig } from ${vue};`,
    `export const useConfig = import.meta.server ? inRequest(useVueConfig, tryUseNuxtApp) : useVueConfig;`,
    `export { useConfigStatus } from ${vue};`,
  ].join("\n");
  addTemplate(nuxt, "app.js", hasRules ? forVisitors : `export { useConfig, useConfigStatus } from ${vue};`);
  addTemplate(
    nuxt,
    "app.d.ts",
    [
      `/** A read-only ref of the snapshot, of one path, or of a selector's result. It always has its value. */`,
      `export declare const useConfig: import("signalconf/internal/vue").UseConfig<import(${literal(importPath)}).Config, true>;`,
      `export { useConfigStatus } from ${vue};`,
    ].join("\n"),
  );
  nuxt.hook("imports:extend", (imports) => {
    for (const name of ["useConfig", "useConfigStatus"])
      imports.push({ name, from: templatePath(nuxt, "app") });
  });
}

/** The auto-imports of Nitro. */
export function addServerImports(nuxt: Nuxt, { importPath }: Project, hasRules: boolean): void {
  const server = literal(`${importPath}/server`);
  const names = ["useServerConfig"];
  const code = [`import { store } from ${server};`];
  const types = [
    `/** The newest snapshot of public and server-only config. */`,
    `export declare function useServerConfig(): typeof import(${server}).default;`,
  ];
  if (hasRules) {
    names.push("defineConfigContext");
    code.push(
      `import { bindServerConfig } from ${literal(RUNTIME)};`,
      `export const useServerConfig = bindServerConfig(store, ${sharedKey(nuxt, importPath)});`,
      `export const defineConfigContext = (contextOf) => contextOf;`,
    );
    types.push(
      `/** The same, with the rules that match the visitor of a request. */`,
      `export declare function useServerConfig(event: { context: object }): Promise<typeof import(${server}).default>;`,
      `type Context = import(${literal(RUNTIME)}).Context | undefined;`,
      `type ContextOf = (event: import("h3").H3Event) => Context | Promise<Context>;`,
      `/** Types the function that gives a request's context, which rules are matched against. */`,
      `export declare function defineConfigContext(contextOf: ContextOf): ContextOf;`,
    );
  } else code.push(`export const useServerConfig = () => store.current ?? store.proxy;`);
  addTemplate(nuxt, "server.js", code.join("\n"));
  addTemplate(nuxt, "server.d.ts", types.join("\n"));
  nuxt.hook("nitro:config", (config) => {
    const imports = (config.imports ??= {});
    const from = templatePath(nuxt, "server");
    if (imports) (imports.imports ??= []).push(...names.map((name) => ({ name, from })));
  });
}

/** Nuxt has a TypeScript project each for the app, the server, shared code and its own config. */
export function addTypes(nuxt: Nuxt, project: Project, path: string): void {
  nuxt.hook("prepare:types", (types) => {
    project.writeTypes();
    for (const list of [types.references, types.nodeReferences, types.sharedReferences]) list?.push({ path });
  });
  nuxt.hook("nitro:prepare:types", ({ references }) => void references?.push({ path }));
}

export const RUNTIME = "signalconf/internal/nuxt";

/** The code of the key under which Nitro hands its state to the app's server bundle. */
export const sharedKey = ({ options }: Nuxt, importPath: string): string =>
  `Symbol.for(${literal(`signalconf:${options.buildId}:${importPath}`)})`;
