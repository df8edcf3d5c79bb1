import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Options } from "@signalconf/node";
import type { Project } from "@signalconf/plugin";
import { serviceRefusal, serviceSettings } from "@signalconf/server";
import type { ServiceSettings } from "../runtime/service.ts";
import { documentsOf } from "./documents.ts";
import type { Nuxt } from "./nuxt-types.ts";

export const SERVICE = "signalconf/internal/nuxt-service";

/** How Nitro mounts the service, if it does. In development its URL is printed. */
export function planService(
  nuxt: Nuxt,
  project: Project,
  { live }: Options,
  option: unknown,
): ServiceSettings | undefined {
  const settings = serviceSettings(option);
  if (!documentsOf(project.plan(""), project.host).endsInRoute) {
    if (settings) throw serviceRefusal("expected the last source to be a document that this server serves");
    return undefined;
  }
  if (!nuxt.options.dev) return settings ?? (live === true ? {} : undefined);
  nuxt.hook("listen", (_, { url }) =>
    console.info(`  ➜ Config:   ${new URL(`${project.host.basePath ?? "/"}_signalconf/`, url).href}`),
  );
  return { dev: true };
}

/** The service's packages lie beside ours rather than the app's, and ioredis is there only if the app has installed it. */
export function resolveForService(
  specifier: string,
  importer: string,
  dev: boolean,
): object | false | undefined {
  if (!/^(srvx\/node|mime|ioredis)$/.test(specifier) || !/signalconf[\\/]dist[\\/]/.test(importer))
    return undefined;
  try {
    const path = createRequire(importer).resolve(specifier);
    // Nitro would misplace the relative imports of a package taken in. A build traces it, and development leaves it in place.
    return dev ? { id: pathToFileURL(path).href, external: true } : undefined;
  } catch (error) {
    if (specifier === "ioredis") return false;
    throw error;
  }
}
