import { readFileSync, realpathSync, statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join, relative, sep } from "node:path";
import { encodingOf, inlinedPage, MANIFEST, stampOf, statOf } from "@signalconf/node";
import { hashOf, type Published } from "../overrides/broadcast.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { boundedCache } from "./bounded-cache.ts";
import { type Content, sendContent, toContent } from "./content.ts";
import { fileSender } from "./send-file.ts";
import { workerReader } from "./service-workers.ts";

/** A built app to serve. */
export interface Site {
  folder: string;
  basePath: string;
  /** The document's URL as the app asks for it, and the id of the build. */
  inlined: { url: string; app?: string };
  /** The document's path from `folder`. */
  documentFile: string;
  /** Files and folders that are not to be served, though they may lie inside. */
  hidden: string[];
  /** Whether the bundler has put a content hash into the name of this file, a path from `folder` with slashes. */
  isHashed: (name: string) => boolean;
}

const TWIN_ENDINGS = { br: ".br", gzip: ".gz" };
const PAGE_CACHE_BYTES = 64 * 1024 * 1024;

const headersFor = (type: string): Record<string, string> => ({
  "content-type": type,
  "cache-control": "no-cache",
  "x-content-type-options": "nosniff",
});

/** A deployment that copies the server-only file into the build, and not beside it, must not publish it. */
const SERVER_FILE = /(^|[/\\])config\.server\.\w+$/i;

const isPage = (name: string): boolean => /\.html?$/i.test(name);

const isInside = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);

function real(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Serves a built app, its pages with the `published` document in them. Gives `false` for a request that is not for it. */
export function staticFiles(
  site: Site,
  published: () => Published,
  log: Log,
): (request: IncomingMessage, response: ServerResponse, path: string) => boolean {
  const { documentFile } = site;
  const sendFile = fileSender();
  const pages = boundedCache<Content>(PAGE_CACHE_BYTES);

  /** `name`, if it is a file that may be served: no link out of the folder, and nothing hidden. */
  function find(name: string): string | undefined {
    const [root, path] = [real(site.folder), real(join(site.folder, name))];
    if (!root || !path || !isInside(path, root) || !statSync(path).isFile()) return undefined;
    const isHidden =
      SERVER_FILE.test(path) ||
      [name, relative(root, path)].some((each) => /(^|[/\\])\.(?!well-known[/\\])/.test(each)) ||
      [join(root, MANIFEST), ...site.hidden].some((other) => isInside(path, real(other) ?? other));
    return isHidden ? undefined : name;
  }

  function page(name: string): Content {
    const path = join(site.folder, name);
    const { values, body: document, etag } = published();
    const stamp = `${stampOf(path)} ${etag} ${site.inlined.url} ${site.inlined.app}`;
    return pages(path, stamp, statSync(path).size + document.length, () => {
      const bytes = readFileSync(path);
      const body = Buffer.from(inlinedPage(bytes, site.inlined, values) ?? bytes);
      return toContent(body, hashOf(body));
    });
  }

  const workerAt = workerReader(site.folder, published, warnerOf(log), {
    basePath: site.basePath,
    documentFile,
    has: (name) => name === documentFile || Boolean(statOf(join(site.folder, name))?.isFile()),
    isHidden: (name) => name !== documentFile && !find(name),
    contentOf(name) {
      if (name === documentFile) return published().body;
      return isPage(name) ? page(name).body : undefined;
    },
  });

  async function send(request: IncomingMessage, response: ServerResponse, name: string): Promise<void> {
    if (isPage(name)) {
      const content = page(name);
      const type = `text/html; charset=${encodingOf(content.body)}`;
      return sendContent(request, response, content, headersFor(type));
    }
    const worker = site.isHashed(name) ? undefined : workerAt(name);
    if (worker) return sendContent(request, response, worker, headersFor("text/javascript; charset=utf-8"));
    const path = join(site.folder, name);
    await sendFile(request, response, {
      path,
      cacheControl: site.isHashed(name) ? "public, max-age=31536000, immutable" : "no-cache",
      twin: (encoding) => find(name + TWIN_ENDINGS[encoding]) && path + TWIN_ENDINGS[encoding],
    });
  }

  function fail(response: ServerResponse, name: string, error: NodeJS.ErrnoException): void {
    // A client that leaves in the middle of a file is no fault.
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") warnerOf(log)(`Cannot send ${name}: ${String(error)}`);
    if (response.headersSent) {
      response.destroy();
      return;
    }
    const status = error.code === "EACCES" || error.code === "EPERM" ? 403 : 500;
    response
      .writeHead(status, { "content-type": "text/plain", "cache-control": "no-store" })
      .end("The server cannot read this file\n");
  }

  return (request, response, path) => {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    // `/` is not redirected, since it is what a proxy that takes the base off makes of the app's own URL.
    if (`${path}/` === site.basePath) {
      response.writeHead(302, { location: site.basePath }).end();
      return true;
    }
    let name: string;
    try {
      name = decodeURIComponent(path.slice(path.startsWith(site.basePath) ? site.basePath.length : 1));
    } catch {
      return false;
    }
    if (/(^|[/\\])\.(?!well-known\/)|\0/.test(name)) return false;
    // A route of the app gets its page, but a missing script must not.
    const isRoute = !/\.\w+$/.test(name) || !!request.headers.accept?.includes("text/html");
    const found =
      find(name) ??
      find(`${name}.html`) ??
      find(join(name, "index.html")) ??
      (isRoute ? (find("200.html") ?? find("index.html")) : undefined);
    if (!found) return false;
    send(request, response, found).catch((error: Error) => fail(response, found, error));
    return true;
  };
}
