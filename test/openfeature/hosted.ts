import { expect } from "vitest";

/**
 * Checks OFREP in a framework's server at `url`, whose config has `title` and the server-only `tier`. It leaves an event
 * stream open, which must not keep that server from ending.
 */
export async function expectOfrep(url: string, authorization: string) {
  const post = (path: string, context = {}, headers = {}) =>
    fetch(url + path, { method: "POST", headers, body: JSON.stringify({ context }) });
  const flags = "_signalconf/ofrep/v1/evaluate/flags";
  const first = await post(flags);
  const { eventStreams } = await first.json();
  expect((await post(flags, {}, { "if-none-match": first.headers.get("etag") })).status).toBe(304);
  const stream = (await fetch(new URL(eventStreams[0].endpoint.requestUri, url))).body!.getReader();
  const nextEvent = async () => Buffer.from((await stream.read()).value!).toString();
  expect(await nextEvent()).toContain("refetchEvaluation");

  const $rules = [{ name: "staff", when: { plan: "staff" }, values: { title: "Staff" } }];
  const body = JSON.stringify({ $rules, tier: "planted", "a/b ü": 1 });
  const written = await fetch(`${url}_signalconf/overrides?force`, {
    method: "PATCH",
    headers: { authorization },
    body,
  });
  expect(written.status).toBe(200);
  expect(await nextEvent()).toContain("refetchEvaluation");
  expect(await (await post(`${flags}/title`, { plan: "staff" })).json()).toEqual({
    key: "title",
    value: "Staff",
    reason: "TARGETING_MATCH",
    variant: "staff",
  });
  expect((await (await post(`${flags}/${encodeURIComponent("a/b ü")}`)).json()).value).toBe(1);
  expect(await (await post(`${flags}/tier`)).json()).toMatchObject({ errorCode: "FLAG_NOT_FOUND" });
  expect(await (await post(flags)).text()).not.toMatch(/tier|password/);
  // Paths outside `_signalconf` stay the app's.
  expect(await (await post("ofrep/v1/evaluate/flags")).text()).not.toContain("eventStreams");
}
