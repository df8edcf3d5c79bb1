// The one redirect that the commands follow, that of `trailingSlash`, is tested with Next itself in shells.test.ts.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { env as token } from "../live/service.ts";
import { createApp } from "../support/app.ts";
import { cli } from "./app.ts";

/** A server that redirects each path to what `to` gives, and the paths that it was asked for. */
async function redirecting(status: number, to: (path: string) => string) {
  const paths: string[] = [];
  const server = createServer((request, response) => {
    const path = request.url!.split("?")[0]!;
    paths.push(path);
    response.writeHead(status, { location: to(path) }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, paths };
}

test("a command names any other redirect, and its token does not follow", async () => {
  await using app = createApp({});
  const other = await redirecting(307, () => "/");
  for (const [status, to, requests] of [
    [307, () => "/login/", 1],
    [302, (path: string) => `${path}/`, 1],
    [308, (path: string) => `${other.url}${path}/`, 1],
    [308, (path: string) => `${path}/`, 2],
  ] as const) {
    const { url, paths } = await redirecting(status, to);
    const { code, output } = await app.attempt([...cli, "history", "--url", url], token);
    expect(output).toContain(`got a redirect to "${to(paths.at(-1)!)}"`);
    expect(paths).toHaveLength(requests);
    expect(code).not.toBe(0);
  }
  expect(other.paths).toEqual([]);
});
