import { builtApp, serve } from "../service.ts";

export const PAGE =
  '<!doctype html><head><script type="module" src="/assets/index-Bx3kQ9aZ.js"></script></head>';

export const staff = { name: "staff", when: { plan: "staff" }, values: { title: "Staff" } };
export const retries = { name: "retries", percent: 10, values: { "api.retries": 5 } };

/** A service, by default of a build with `rules`. */
export async function start(app = builtApp({}, { rules: true }), options = {}) {
  const service = await serve(options, app);
  async function send(method, route, body?, headers?) {
    const response = await service.call(method, route, body, headers);
    return { status: response.status, body: await response.json() };
  }
  return {
    ...service,
    send,
    read: async (route) => (await send("GET", route)).body,
    patch: (body, query = "") => send("PATCH", `overrides${query}`, body),
    withRules: async () => (await fetch(`${service.url}/config.json?rules`)).json(),
  };
}
