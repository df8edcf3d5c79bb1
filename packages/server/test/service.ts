import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { createConfigService } from "../src/index.ts";

export const TOKEN = "the-right-token-for-tests";
export const defaults = {
  title: "Shop",
  banner: "Sale",
  api: { url: "/api", retries: 2 },
  sizes: [10, 20],
  flags: {},
};

/** A built app in `dist`, in a folder that goes with the current test. */
export function builtApp(files = {}, config = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "signalconf-service-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  function write(name, content) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  const built = {
    sources: [{ name: "config.json", values: defaults }],
    documentAt: 1,
    document: { url: "config.json", file: "config.json" },
    prefixes: ["CONFIG_"],
    strip: [],
    hashed: ["assets/index-Bx3kQ9aZ.js"],
    private: { serverOnly: [], sensitive: [], variables: [], spellings: [] },
    ...config,
  };
  write("dist/signalconf.manifest.json", { version: 1, configs: { "~config": built } });
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { cwd, write };
}

/** Runs the service on loopback until the current test ends. */
export async function serve(options = {}, app = builtApp()) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  const service = await createConfigService({ cwd: app.cwd, dir: "dist", env: {}, token: TOKEN, ...options });
  const server = createServer(service.nodeHandler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = async () => (await service.close(), void server.close().closeAllConnections());
  onTestFinished(async () => (await close(), warn.mockRestore(), stderr.mockRestore()));
  const url = `http://127.0.0.1:${server.address().port}`;
  const call = (method, route, body?, headers = {}) =>
    fetch(`${url}/_signalconf/${route}`, {
      method,
      headers: { authorization: `Bearer ${TOKEN}`, ...headers },
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
  const document = async () => (await fetch(`${url}/config.json`)).json();
  const informed = () => stderr.mock.calls.map(([text]) => text).join("");
  return { ...app, informed, service, url, call, document, close, logged: () => warn.mock.calls.join("\n") };
}

/** Opens a stream, and gives a function that waits for its next event. */
export async function eventsOf(url, init?) {
  const reader = (await fetch(url, init)).body.pipeThrough(new TextDecoderStream()).getReader();
  onTestFinished(() => reader.cancel().catch(() => {}));
  let text = "";
  return async () => {
    while (!text.includes("\n\n")) text += (await reader.read()).value;
    const event = text.slice(0, text.indexOf("\n\n"));
    text = text.slice(event.length + 2);
    return event;
  };
}
