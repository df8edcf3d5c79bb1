import { resolve } from "node:path";
import { printWarning, resolveOnce, sourceError } from "@signalconf/core";
import { type Options, readSchemas } from "@signalconf/node";
import { literal } from "@signalconf/plugin";
import { runtimeConfigSetup } from "../runtime/safe-config.ts";
import type { Nuxt } from "./nuxt-types.ts";
import { addTemplate, RUNTIME, sharedKey, templatePath } from "./templates.ts";

const NAME = "useSafeRuntimeConfig";

function autoImport(nuxt: Nuxt, name: string, inApp: string, inNitro: string): void {
  nuxt.hook("imports:extend", (imports) => void imports.push({ name, as: NAME, from: inApp }));
  nuxt.hook("nitro:config", (config) => {
    const imports = (config.imports ??= {});
    if (imports) (imports.imports ??= []).push({ name, as: NAME, from: inNitro });
  });
}

async function checkAtBuild(nuxt: Nuxt, path: string, { onBuildError = "throw" }: Options): Promise<void> {
  const { schema } = readSchemas({ schema: path }, nuxt.options.rootDir);
  if (!schema) throw sourceError("usage", path, "expected a schema as the default export");
  const missing = new Set<string>();
  // As Nitro builds it in, and without the proxies that Nuxt's options may hold.
  const values = JSON.parse(JSON.stringify(nuxt.options.runtimeConfig)) as Record<string, unknown>;
  const { sources, check } = runtimeConfigSetup(schema.schema, values, ({ path }) => missing.add(path));
  const { error } = await resolveOnce(sources, check);
  if (error && onBuildError === "throw") throw error;
  if (error && onBuildError === "warn") printWarning(error.message);
  if (missing.size && !nuxt.options.dev)
    console.info(
      `[signalconf] The server needs these runtimeConfig keys when it starts: ${[...missing].join(", ")}`,
    );
}

/** Checks Nuxt's `runtimeConfig` against the schema in `file`, and auto-imports `useSafeRuntimeConfig()`. */
export function addSafeConfig(nuxt: Nuxt, file: unknown, options: Options): void {
  // The lint rule's fix must work before there is a schema.
  if (file === undefined) return autoImport(nuxt, "useRuntimeConfig", "#app/nuxt", "nitropack/runtime");
  if (typeof file !== "string")
    throw sourceError(
      "usage",
      "the runtimeConfigSchema option",
      "expected the path of a file whose default export is the schema, since the built server imports it",
    );
  const path = resolve(nuxt.options.rootDir, file).replaceAll("\\", "/");
  if (options.validateAtBuild !== false && !nuxt.options._prepare)
    nuxt.hook("build:before", () => checkAtBuild(nuxt, path, options));
  if (nuxt.options.dev) nuxt.options.watch.push(path);

  const key = sharedKey(nuxt, "#runtimeConfig");
  const add = (name: string, ...lines: string[]): string => addTemplate(nuxt, name, lines.join("\n"));
  const start = add(
    "safe-start.js",
    `import { useRuntimeConfig } from "nitropack/runtime";`,
    `import { runtimeConfigStore, startSafeConfig } from ${literal(RUNTIME)};`,
    `import schema from ${literal(path)};`,
    `export default (nitroApp) => startSafeConfig(nitroApp, ${key}, runtimeConfigStore(schema, useRuntimeConfig(), {`,
    `  ...${literal({ onRuntimeError: options.onRuntimeError })},`,
    `  onMissing: import.meta.prerender ? () => {} : undefined,`,
    `}));`,
  );
  nuxt.hook("nitro:config", (config) => void (config.plugins ??= []).unshift(start));
  const src = add(
    "safe-plugin.server.js",
    `import { defineNuxtPlugin } from "#app/nuxt";`,
    `import { sendSafeConfig } from ${literal(RUNTIME)};`,
    `export default defineNuxtPlugin({ order: -25, setup: (nuxtApp) => sendSafeConfig(nuxtApp, globalThis[${key}]) });`,
  );
  nuxt.options.plugins.unshift({ src, mode: "server" });

  add("safe-server.js", `export const ${NAME} = () => globalThis[${key}].snapshot.peek();`);
  add(
    "safe-app.js",
    `import { useNuxtApp } from "#app/nuxt";`,
    `import { receivedSafeConfig } from ${literal(RUNTIME)};`,
    `export const ${NAME} = () => (import.meta.server ? globalThis[${key}].snapshot.peek() : receivedSafeConfig(useNuxtApp()));`,
  );
  const schemaType = `typeof import(${literal(path.replace(/\.([cm]?)ts$/, ".$1js"))}).default`;
  for (const side of ["app", "server"])
    add(
      `safe-${side}.d.ts`,
      `/** Nuxt's runtime config as its schema gives it. In a browser it has only \`public\`. */`,
      `export declare function ${NAME}(event?: unknown): import(${literal(RUNTIME)}).SafeRuntimeConfig<${schemaType}>;`,
    );
  autoImport(nuxt, NAME, templatePath(nuxt, "safe-app"), templatePath(nuxt, "safe-server"));
}
