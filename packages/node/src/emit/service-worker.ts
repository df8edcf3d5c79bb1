// Workbox fetches a precached file again only when its revision in the worker's script has changed.
import { posix } from "node:path";

/** A service worker of a build. Its text is read as Latin-1, so that every byte comes back as it was. */
export interface ServiceWorker {
  /** Its path in the folder, with slashes. */
  name: string;
  text: string;
}

/** The files of a build, by their paths in the folder, as a worker finds them. */
export interface WorkerSite {
  basePath: string;
  documentFile: string;
  has: (name: string) => boolean;
  /** What a file is sent with, if it holds config. */
  contentOf: (name: string) => Uint8Array | undefined;
  /** Whether a file is kept from browsers. One failed request stops a worker from being installed. */
  isHidden?: (name: string) => boolean;
}

const QUOTED = /"[^"]*"|'[^']*'|`[^`]*`/.source;
const FLAT_OBJECT = /\{[^{}]*\}(?:\s*,)?/g;
const property = (key: string): RegExp => new RegExp(`([{,]\\s*["']?${key}["']?\\s*:\\s*)(${QUOTED}|null)`);
const [URL_KEY, REVISION, INTEGRITY] = [property("url"), property("revision"), property("integrity")];

const USES_WORKBOX = /\bworkbox\b/;
const HANDLES_REQUESTS = /addEventListener\(\s*["'`]fetch["'`]|\bonfetch\s*=/;
const REGISTERS_ROUTES = /\b(precacheAndRoute|registerRoute)\(/;
/** A rule of `runtimeCaching` that prefers a stored answer, as generateSW writes it. */
const CACHE_RULE = new RegExp(
  `registerRoute\\(\\s*(?:/((?:\\\\.|[^\\\\\\n])+?)/([a-z]*)|(${QUOTED}))\\s*,\\s*new [\\w$.]*?(CacheFirst|CacheOnly|StaleWhileRevalidate)\\b`,
  "g",
);

const ORIGIN = "http://localhost";

/** Whether a file of this name may be a worker's script. Workbox's own library is none. */
export const mayBeWorker = (name: string): boolean =>
  /\.[cm]?js$/i.test(name) && !/^workbox-/.test(posix.basename(name));

/** The script in `bytes`, if it is a service worker that can answer from a cache. */
export function serviceWorkerIn(name: string, bytes: Uint8Array): ServiceWorker | undefined {
  const text = Buffer.from(bytes).toString("latin1");
  const isGenerated = USES_WORKBOX.test(text) && REGISTERS_ROUTES.test(text);
  return isGenerated || (HANDLES_REQUESTS.test(text) && /\bcaches\b/.test(text)) ? { name, text } : undefined;
}

function literalText(literal: string): string {
  const text = Buffer.from(literal.slice(1, -1), "latin1").toString();
  return text.replace(
    /\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi,
    (_, unit?: string, byte?: string, mark = "") =>
      (unit ?? byte) ? String.fromCharCode(parseInt(unit ?? byte!, 16)) : String(mark),
  );
}

/** The URL of an entry of the precache list, or nothing for any other object. */
function entryUrl(object: string): string | undefined {
  const url = URL_KEY.exec(object)?.[2];
  return url && url !== "null" && REVISION.test(object) ? literalText(url) : undefined;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The file that answers for `url`. Its start may be a prefix that only the host knows, and a page may go without its ending. */
function fileAt(url: string, worker: string, { basePath, has }: WorkerSite): string | undefined {
  const from = new URL(basePath + worker, ORIGIN);
  if (!URL.canParse(url, from)) return undefined;
  const [path, base] = [decoded(new URL(url, from).pathname), decoded(basePath)];
  const segments = (`${path}/`.startsWith(base) ? path.slice(base.length) : path.slice(1)).split("/");
  return segments
    .map((_, start) => segments.slice(start).join("/"))
    .flatMap((name) => [name, `${name}.html`, posix.join(name, "index.html")])
    .find(has);
}

const digest = (algorithm: string, content: Uint8Array, form: "hex" | "base64"): string =>
  // node:crypto is slow to load, and most builds have no worker.
  process.getBuiltinModule("node:crypto").createHash(algorithm).update(content).digest(form);

/** The worker's script, with a revision for each file that holds config that follows from its content alone. */
export function renewRevisions({ name, text }: ServiceWorker, site: WorkerSite): Uint8Array<ArrayBuffer> {
  const renewed = text.replace(FLAT_OBJECT, (object) => {
    const url = entryUrl(object);
    const file = url === undefined ? undefined : fileAt(url, name, site);
    if (file === undefined) return object;
    if (site.isHidden?.(file)) return "";
    const content = site.contentOf(file);
    if (!content) return object;
    // As long as Workbox's own MD5, which a system in FIPS mode refuses to compute.
    const revision = digest("sha256", content, "hex").slice(0, 32);
    return object
      .replace(REVISION, `$1"${revision}"`)
      .replace(INTEGRITY, `$1"sha384-${digest("sha384", content, "base64")}"`);
  });
  return Buffer.from(renewed, "latin1");
}

function isCaughtBy([, source, flags, path]: RegExpMatchArray, url: URL): boolean {
  try {
    return path
      ? new URL(literalText(path), url).href === url.href
      : new RegExp(source!, flags).test(url.href);
  } catch {
    return false;
  }
}

/** Says how a worker may go on showing old config, where new revisions cannot prevent that. */
export function workerWarning({ name, text }: ServiceWorker, site: WorkerSite): string | undefined {
  const { basePath, documentFile } = site;
  const urls = (text.match(FLAT_OBJECT) ?? []).flatMap((object) => entryUrl(object) ?? []);
  if (urls.length === 0 && HANDLES_REQUESTS.test(text))
    return `${name} is a service worker with no Workbox revisions to renew. If it caches the pages or ${documentFile}, returning visitors keep their old values: have it ask the network first for those, or change the name of its cache with each deploy.`;

  const precached = new Set(urls.map((url) => fileAt(url, name, site)));
  const rules = [...text.matchAll(CACHE_RULE)];
  for (const [file, paths] of Object.entries({
    "index.html": ["", "index.html"],
    [documentFile]: [documentFile],
  })) {
    const rule = rules.find((each) =>
      paths.some((path) => isCaughtBy(each, new URL(basePath + path, ORIGIN))),
    );
    if (rule && !precached.has(file))
      return `${name} answers for ${file} with ${rule[4]}, so returning visitors get their old values: use NetworkFirst for it in runtimeCaching, and build again.`;
  }
  return undefined;
}
