import { join, relative, resolve } from "node:path";
import { checkSharedOptions, readOptions } from "@signalconf/node";
import { basePathOf, createProject, type FrameworkHost, type Host, plainHost } from "@signalconf/plugin";
import { addToBuilders } from "./builders.ts";
import { followEdits } from "./dev.ts";
import { addLintRules } from "./lint.ts";
import { addToNitro } from "./nitro.ts";
import type { ModuleOptions, Nuxt } from "./nuxt-types.ts";
import { planVisitors } from "./rules.ts";
import { addSafeConfig } from "./safe-config.ts";
import { planService } from "./service.ts";
import { addAppTemplates, addServerImports, addTypes } from "./templates.ts";

function hostOf({ options }: Nuxt): FrameworkHost {
  const usesVite = typeof options.builder !== "string" || options.builder.includes("vite");
  return {
    ...plainHost(options.rootDir, options.vite.mode ?? (options.dev ? "development" : "production")),
    prefixes: usesVite ? [options.vite.envPrefix ?? "VITE_"].flat() : [],
    publicDir: resolve(options.srcDir, options.dir.public),
    basePath: basePathOf(options.app.baseURL),
    servesDocument: true,
    sharesStores: true,
    definesEnv: usesVite,
    ownPrefixes: ["NUXT_APP_", "NUXT_TELEMETRY_", "NITRO_PRESET", "NITRO_PORT", "NITRO_HOST"],
  };
}

/** Sets up Nuxt 3 or 4 through its hooks, which spares every other user of the package a dependency on its kit. */
export function setupNuxt(
  nuxt: Nuxt,
  { runtimeConfigSchema, service, context, ...given }: ModuleOptions,
): void {
  checkSharedOptions<ModuleOptions>(given, "the module's options", {
    runtimeConfigSchema: true,
    service: true,
    context: true,
  });
  const [all] = readOptions(given, nuxt.options.rootDir);
  const { dts = join(nuxt.options.buildDir, "types/signalconf.d.ts") } = all;
  const options = { ...given, dts };
  const visitors = planVisitors(nuxt, all, context);
  const host = hostOf(nuxt);
  const project = createProject(options, host);

  const hashed = new Set<string>();
  // Nitro copies this folder of the builder's to the public one.
  const client = (): string => join(nuxt.options.buildDir, "dist/client");
  const onOutput: Host["onOutput"] = (output) => {
    for (const name of output.hashed ?? [])
      hashed.add(relative(client(), join(output.folder, name)).replaceAll("\\", "/"));
  };

  addToBuilders(nuxt, options, { ...host, onOutput }, project);
  addToNitro(nuxt, options, host, hashed, { service: planService(nuxt, project, all, service), visitors });
  addAppTemplates(nuxt, project, Boolean(visitors));
  addServerImports(nuxt, project, Boolean(visitors));
  addSafeConfig(nuxt, runtimeConfigSchema, all);
  addLintRules(nuxt);
  if (dts) addTypes(nuxt, project, resolve(host.root, dts));
  if (nuxt.options.dev) followEdits(nuxt, project);
}
