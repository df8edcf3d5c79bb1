import { join, resolve } from "node:path";
import {
  basePathOf,
  createProject,
  type Host,
  type Options,
  plainHost,
  readOptions,
} from "@signalconf/plugin";
import { addToBuilders } from "./builders.ts";
import { followEdits } from "./dev.ts";
import { addToNitro } from "./nitro.ts";
import type { Nuxt } from "./nuxt-types.ts";
import { addAppTemplates, addTypes } from "./templates.ts";

function hostOf({ options }: Nuxt): Host {
  const usesVite = typeof options.builder !== "string" || options.builder.includes("vite");
  return {
    ...plainHost(options.rootDir, options.vite.mode ?? (options.dev ? "development" : "production")),
    prefixes: usesVite ? [options.vite.envPrefix ?? "VITE_"].flat() : [],
    publicDir: resolve(options.srcDir, options.dir.public),
    basePath: basePathOf(options.app.baseURL),
    servesDocument: true,
  };
}

/** Sets up Nuxt 3 or 4 through its hooks, which spares every other user of the package a dependency on its kit. */
export function setupNuxt(nuxt: Nuxt, given: Options): void {
  const [{ dts = join(nuxt.options.buildDir, "types/signalconf.d.ts") }] = readOptions(
    given,
    nuxt.options.rootDir,
  );
  const options = { ...given, dts };
  const host = hostOf(nuxt);
  const project = createProject(options, host);

  addToBuilders(nuxt, options, host, project.importPath);
  addToNitro(nuxt, options, host);
  addAppTemplates(nuxt, project);
  if (dts) addTypes(nuxt, project, resolve(host.root, dts));
  if (nuxt.options.dev) followEdits(nuxt, project);
}
