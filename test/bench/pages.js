import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM_ARGS, chromium as program, findProgram } from "../support/programs.ts";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".json": "application/json" };

/** These headers give a page a precise clock. */
export const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

export async function withBrowser(use) {
  const browser = await chromium.launch({
    executablePath: findProgram(program),
    args: [...CHROMIUM_ARGS, "--js-flags=--expose-gc"],
  });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/** Serves `folder` on loopback, each answer after `delay` ms, and runs `use` with a browser and the URL. */
export async function withPages(folder, delay, use) {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url, "http://localhost").pathname);
    const headers = { "content-type": TYPES[extname(path)], "cache-control": "no-store", ...ISOLATION };
    setTimeout(
      () =>
        existsSync(path)
          ? response.writeHead(200, headers).end(readFileSync(path))
          : response.writeHead(404).end(),
      delay,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await withBrowser((browser) => use(browser, `http://127.0.0.1:${server.address().port}`));
  } finally {
    server.close();
  }
}
