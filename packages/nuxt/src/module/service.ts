import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { isObject, sourceError } from "@signalconf/core";
import type { Options } from "@signalconf/node";
import type { Project } from "@signalconf/plugin";
import type { ServiceSettings } from "../runtime/service.ts";
import { documentsOf } from "./documents.ts";
import type { Nuxt } from "./nuxt-types.ts";

export const SERVICE = "signalconf/internal/nuxt-service";

const refusal = (message: string): Error => sourceError("usage", "the service option", message);

function storageOf(option: unknown): string | undefined {
  if (option === undefined || option === false) return undefined;
  if (option !== true && !isObject(option)) throw refusal("expected true, false or { storage }");
  const { storage = ".signalconf/data", ...others } = option === true ? {} : option;
  if (Object.keys(others)[0]) throw refusal(`expected only storage, got ${Object.keys(others).join(", ")}`);
  if (typeof storage !== "string" || !storage)
    throw refusal("expected storage to be a folder or a redis:// URL");
  return storage;
}

/** How Nitro mounts the service, if it does. In development its URL is printed. */
export function planService(
  nuxt: Nuxt,
  project: Project,
  { live }: Options,
  option: unknown,
): ServiceSettings | undefined {
  const storage = storageOf(option);
  if (!documentsOf(project.plan(""), project.host).endsInRoute) {
    if (storage) throw refusal("expected the last source to be a document that this server serves");
    return undefined;
  }
  if (!nuxt.options.dev) return storage || live === true ? { storage } : undefined;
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
  if (!/^(srvx\/node|ioredis)$/.test(specifier) || !/signalconf[\\/]dist[\\/]/.test(importer))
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
