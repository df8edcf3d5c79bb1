import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";
import { expect } from "vitest";
// eslint-disable-next-line no-restricted-syntax -- The package does not export its table of routes.
import { inlineAssets } from "../../packages/server/inline-assets.js";
import { serve, type Service } from "../live/service.ts";
import type { App } from "../support/app.ts";

interface Routes {
  routeTable: (context: never) => Map<string, Map<string, unknown>>;
}

const source = (path: string) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));

/** Each route's methods. A running service does not list its routes, so they come from the source's table. */
async function readRouteTable(): Promise<[route: string, methods: string[]][]> {
  const alias = Object.fromEntries(
    ["core", "env", "node", "openfeature"].map((name) => [
      `@signalconf/${name}`,
      source(`${name}/src/internal.ts`),
    ]),
  );
  const { module } = await runnerImport<Routes>(source("server/src/http/routes.ts"), {
    resolve: { alias },
    plugins: [inlineAssets],
  });
  // No handler of this table is called. Its context has every part, so a route that depends on one is there too.
  const anything: never = new Proxy(() => {}, { get: () => anything, apply: () => anything }) as never;
  const table = module.routeTable(anything);
  return [...table].map(([route, handlers]) => [route, [...handlers.keys()]]);
}

/** The headers of a caller with no token, and of one in each role, lowest first. */
async function callersOf(service: Service) {
  const callers: Record<string, Record<string, string>> = { public: {} };
  for (const role of ["read", "write", "admin"]) {
    const { token } = await (await service.call("tokens", "POST", { name: role, role })).json();
    callers[role] = { authorization: `Bearer ${token}` };
  }
  return callers;
}

/** Each route and method, with the lowest role that the packed service lets in. */
export async function describeRoutes(app: App) {
  const service = await serve(app);
  const callers = await callersOf(service);

  async function ask(method: string, route: string, headers = {}) {
    const response = await fetch(new URL(route, service.url), { method, headers, redirect: "manual" });
    await response.body?.cancel();
    return response;
  }

  async function lowestRole(method: string, route: string) {
    for (const [role, headers] of Object.entries(callers)) {
      const { status } = await ask(method, route, headers);
      expect(status, `${method} ${route} as ${role}`).toBeLessThan(500);
      if (status !== 401 && status !== 403) return role;
    }
    throw new Error(`${method} ${route} lets nobody in.`);
  }

  // The one route that is answered before the table is asked.
  const redirect = await ask("GET", "/_signalconf");
  const lines = [`GET /_signalconf: ${redirect.status} to ${redirect.headers.get("location")}`];
  for (const [route, methods] of (await readRouteTable()).sort(([a], [b]) => (a < b ? -1 : 1))) {
    // A method that no route takes makes the service name those that this one does.
    const { headers } = await ask("PROPFIND", route);
    expect(headers.get("allow")?.split(", "), route).toEqual(methods);
    for (const method of methods.sort()) lines.push(`${method} ${route}: ${await lowestRole(method, route)}`);
  }
  return `${lines.join("\n")}\n`;
}
