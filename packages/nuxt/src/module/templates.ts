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
export function addAppTemplates(nuxt: Nuxt, { importPath }: Project): void {
  const vue = literal(`${importPath}/vue`);
  const plugin = (setup: string, argument: string): string =>
    [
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
  nuxt.options.plugins.unshift(
    { src: addTemplate(nuxt, "plugin.client.js", plugin("startPage", "store")), mode: "client" },
    {
      src: addTemplate(nuxt, "plugin.server.js", plugin("startRender", `store, ${shared}`)),
      mode: "server",
    },
  );

  addTemplate(nuxt, "app.js", `export { useConfig, useConfigStatus } from ${vue};`);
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
