import { readFileSync, realpathSync, statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join, relative, sep } from "node:path";
import { matchesTag } from "@signalconf/core";
import { MANIFEST, pageTemplate, stampOf } from "@signalconf/node";
import sirv from "sirv";
import { type Broadcast, hashOf } from "../overrides/broadcast.ts";

/** A built app to serve. */
export interface Site {
  folder: string;
  basePath: string;
  /** The document's URL as the app asks for it. */
  documentUrl: string;
  /** Files and folders that are not to be served, though they may lie inside. */
  hidden: string[];
  /** Whether the bundler has put a content hash into the name of this file, a path from `folder` with slashes. */
  isHashed: (name: string) => boolean;
}

const TWINS = [
  ["br", ".br"],
  ["gzip", ".gz"],
] as const;

const isInside = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);

function real(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** sirv throws on a range that ends before it starts, and misreads the rarer forms. A server may ignore any range. */
const isPlainRange = (range: string): boolean => {
  const [, start, end] = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(range) ?? [];
  return start !== undefined && (!end || +start <= +end);
};

/** Serves a built app, its pages with the current config in them. Gives `false` for a request that is not for it. */
export function staticFiles(
  site: Site,
  broadcast: Broadcast,
): (request: IncomingMessage, response: ServerResponse, path: string) => boolean {
  const send = sirv(site.folder, { dev: true, etag: true, extensions: [] });
  const pages = new Map<string, { stamp: string; body: Buffer; etag: string }>();

  /** sirv itself would follow a link out of the folder, and serve dot files. */
  function find(name: string): string | undefined {
    const [root, path] = [real(site.folder), real(join(site.folder, name))];
    if (!root || !path || !isInside(path, root) || !statSync(path).isFile()) return undefined;
    const isHidden =
      [name, relative(root, path)].some((each) => /(^|[/\\])\.(?!well-known[/\\])/.test(each)) ||
      [join(root, MANIFEST), ...site.hidden].some((other) => isInside(path, real(other) ?? other));
    return isHidden ? undefined : name;
  }

  function page(name: string): { body: Buffer; etag: string } {
    const path = join(site.folder, name);
    const { values, etag } = broadcast.current();
    const stamp = `${stampOf(path)} ${etag}`;
    if (pages.get(name)?.stamp !== stamp) {
      const html = readFileSync(path, "latin1");
      const body = Buffer.from(pageTemplate(html, site.documentUrl)?.(values) ?? html, "latin1");
      pages.set(name, { stamp, body, etag: hashOf(body) });
    }
    return pages.get(name)!;
  }

  return (request, response, path) => {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    if (site.basePath !== "/" && (path === "/" || `${path}/` === site.basePath))
      return (response.writeHead(302, { location: site.basePath }).end(), true);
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
    response.setHeader("x-content-type-options", "nosniff");

    if (/\.html?$/i.test(found)) {
      const { body, etag } = page(join(found));
      const isFresh = matchesTag(request.headers["if-none-match"], etag);
      response.writeHead(isFresh ? 304 : 200, {
        "content-type": "text/html; charset=utf-8",
        "cache-control": "no-cache",
        etag,
      });
      return (response.end(isFresh ? undefined : body), true);
    }
    const twin = TWINS.find(
      ([encoding, ending]) => request.headers["accept-encoding"]?.includes(encoding) && find(found + ending),
    );
    if (!isPlainRange(request.headers.range ?? "")) delete request.headers.range;
    response.setHeader("vary", "accept-encoding");
    response.setHeader(
      "cache-control",
      site.isHashed(found) ? "public, max-age=31536000, immutable" : "no-cache",
    );
    request.url = `/${encodeURI(found + (twin?.[1] ?? ""))}`;
    send(request, response);
    return true;
  };
}
