import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { isEmpty, isObject, sourceError, type Tree } from "@signalconf/core";
import type { Options } from "@signalconf/node";
import type { Project } from "@signalconf/plugin";
import { clientAddresses, isLogFormat } from "@signalconf/server";
import type { ServiceSettings } from "../runtime/service.ts";
import { documentsOf } from "./documents.ts";
import type { Nuxt } from "./nuxt-types.ts";

export const SERVICE = "signalconf/internal/nuxt-service";

const refusal = (message: string): Error => sourceError("usage", "the service option", message);

function settingsOf(option: unknown): ServiceSettings | undefined {
  if (option === undefined || option === false) return undefined;
  if (option !== true && !isObject(option)) throw refusal("expected true, false or { storage }");
  const {
    storage = ".signalconf/data",
    startDegraded,
    trustProxy = [],
    log = "text",
    ...others
  }: Tree = option === true ? {} : option;
  if (!isEmpty(others))
    throw refusal(
      `expected only storage, startDegraded, trustProxy and log, got ${Object.keys(others).join(", ")}`,
    );
  if (typeof storage !== "string" || !storage)
    throw refusal("expected storage to be a folder or a redis:// URL");
  if (startDegraded !== undefined && typeof startDegraded !== "boolean")
    throw refusal("expected startDegraded to be true or false");
  if (!isLogFormat(log)) throw refusal("expected log to be text or json");
  const proxies = [trustProxy].flat().map(String);
  // It throws on a bad range, which should stop the build rather than the start.
  clientAddresses(proxies);
  return { storage, startDegraded, trustProxy: proxies, log };
}

/** How Nitro mounts the service, if it does. In development its URL is printed. */
export function planService(
  nuxt: Nuxt,
  project: Project,
  { live }: Options,
  option: unknown,
): ServiceSettings | undefined {
  const settings = settingsOf(option);
  if (!documentsOf(project.plan(""), project.host).endsInRoute) {
    if (settings) throw refusal("expected the last source to be a document that this server serves");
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
