import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { once } from "@signalconf/core";
import {
  MANIFEST,
  mayBeWorker,
  renewRevisions,
  type ServiceWorker,
  serviceWorkerIn,
  stampOf,
  type WorkerSite,
  workerWarning,
} from "@signalconf/node";
import { hashOf, type Published } from "../overrides/broadcast.ts";
import { boundedCache } from "./bounded-cache.ts";
import { type Content, toContent } from "./content.ts";

const CACHE_BYTES = 16 * 1024 * 1024;

/** Gives the script of a service worker with revisions that follow the config, and nothing for any other file. */
export function workerReader(
  folder: string,
  published: () => Published,
  warn: (message: string) => void,
  site: WorkerSite,
): (name: string) => Content | undefined {
  const workers = boundedCache<ServiceWorker | undefined>(CACHE_BYTES);
  const scripts = boundedCache<Content>(CACHE_BYTES);
  /** The stamps of the scripts that are no workers, which are then read only once. */
  const others = new Map<string, string>();
  const warnOnce = once(warn);

  return (name) => {
    if (!mayBeWorker(name)) return undefined;
    const path = join(folder, name);
    const stamp = stampOf(path);
    if (others.get(path) === stamp) return undefined;
    const { size } = statSync(path);
    const worker = workers(path, stamp, size, () => serviceWorkerIn(name, readFileSync(path)));
    if (!worker) {
      others.set(path, stamp);
      return undefined;
    }
    const version = [stamp, stampOf(join(folder, MANIFEST)), published().etag].join();
    return scripts(path, version, size, () => {
      const warning = workerWarning(worker, site);
      if (warning) warnOnce(warning);
      const body = Buffer.from(renewRevisions(worker, site));
      return toContent(body, hashOf(body));
    });
  };
}
