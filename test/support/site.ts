import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export interface Answer {
  status?: number;
  /** Anything but text or bytes is sent as JSON. Without a body or status, the file is sent. */
  body?: string | Uint8Array | object;
  headers?: Record<string, string>;
  /** Closes the connection without an answer. */
  drop?: boolean;
}

export interface Logged {
  /** The path from the host's root, without the search string. */
  path: string;
  url: string;
  headers: IncomingHttpHeaders;
  /** Set once it has been answered. */
  status?: number;
}

export type Site = Awaited<ReturnType<typeof serveSite>>;

type Script = Answer | ((request: Logged) => Answer | Promise<Answer>);

const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

const matches = (pattern: string | RegExp, path: string) =>
  typeof pattern === "string" ? pattern === path : pattern.test(path);

/**
 * A static host on loopback, with ETags. Paths given to its methods start at the host's root.
 * Declare it with `await using`, or call `close()` afterwards.
 */
export async function serveSite(
  folder: string,
  { base = "/", fallback = true, headers = {} as Record<string, string> } = {},
) {
  const log: Logged[] = [];
  const scripts = new Map<string, Script>();
  const gates: { pattern: string | RegExp; opened: Promise<void> }[] = [];

  function findFile(path: string) {
    if (!path.startsWith(base)) return undefined;
    const file = join(folder, join("/", decodeURIComponent(path.slice(base.length))));
    return [file, join(file, "index.html"), ...(fallback ? [join(folder, "index.html")] : [])].find((each) =>
      statSync(each, { throwIfNoEntry: false })?.isFile(),
    );
  }

  function content(path: string, { status, body }: Answer) {
    if (body !== undefined || status) {
      const raw = typeof body !== "object" || body instanceof Uint8Array;
      const type = types[extname(path)];
      return { status: status ?? 200, type, body: raw ? (body ?? "") : JSON.stringify(body) };
    }
    const file = findFile(path);
    if (!file) return { status: 404, body: "Not found" };
    return { status: 200, type: types[extname(file)], body: readFileSync(file) };
  }

  const server = createServer(async (request, response) => {
    const url = request.url ?? "/";
    const entry: Logged = { url, path: url.split("?")[0], headers: request.headers };
    log.push(entry);
    const script = scripts.get(entry.path) ?? {};
    const answer = typeof script === "function" ? await script(entry) : script;
    for (const gate of gates) if (matches(gate.pattern, entry.path)) await gate.opened;
    if (answer.drop) return request.socket.destroy();

    const { status, type = "text/plain", body } = content(entry.path, answer);
    const etag = `"${createHash("sha1").update(body).digest("hex")}"`;
    entry.status = status === 200 && request.headers["if-none-match"] === etag ? 304 : status;
    response.writeHead(entry.status, { "content-type": type, etag, ...headers, ...answer.headers });
    response.end(entry.status === 304 ? undefined : body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function close() {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }

  return {
    origin,
    url: origin + base,
    log,
    requests: (pattern: string | RegExp) => log.filter(({ path }) => matches(pattern, path)),
    /** Scripts a path's answers from now on. Without a script it is a plain file again. */
    answer: (path: string, script: Script = {}) => void scripts.set(path, script),
    /** Holds back matching answers until the returned function is called. */
    gate(pattern: string | RegExp) {
      let open!: () => void;
      gates.push({ pattern, opened: new Promise((resolve) => (open = resolve)) });
      return open;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
