import { expect, test } from "vitest";
import { serviceSettings } from "../../src/service/service-option.ts";
import { raw } from "../http/raw-request.ts";
import { serve, TOKEN } from "../service.ts";
import { addToken, bearer } from "./team.ts";

const options = { trustProxy: "127.0.0.1", userHeader: "X-User", writers: ["ana, josé", "李"] };
const inUtf8 = (name: string) => Buffer.from(name).toString("latin1");

/** The caller that the service sees, or the status of its refusal. */
async function callerOf({ url }, headers) {
  const { status, text } = await raw(`${url}/_signalconf/state`, headers);
  return status === 200 ? Object.values(JSON.parse(text()).caller).join(" ") : status;
}

test("a trusted proxy names the user, unless the request has a token", async () => {
  const service = await serve(options);
  const ana = { "x-user": "ana" };
  const token = await addToken(service, "ana");
  const cases = [
    [ana, "ana write proxy"],
    [{ "x-user": "Ana" }, "Ana read proxy"],
    [{ "x-user": "SIGNALCONF_TOKEN" }, "SIGNALCONF_TOKEN read proxy"],
    [{ "x-user": inUtf8("李") }, "李 write proxy"],
    [{ "x-user": inUtf8("josé") }, "josé write proxy"],
    [{ "x-user": "josé" }, "josé write proxy"],
    [{ ...ana, authorization: "Basic YW5hOg==" }, "ana write proxy"],
    [{ ...ana, ...bearer("eyJhbGciOiJSUzI1NiJ9.e30.c2ln") }, "ana write proxy"],
    [{ ...ana, ...bearer(TOKEN) }, "SIGNALCONF_TOKEN admin token"],
    [{ ...ana, ...bearer(token) }, "ana read token"],
    [{ ...ana, ...bearer("wrong") }, 401],
    [bearer("eyJhbGciOiJSUzI1NiJ9.e30.c2ln"), 401],
    [{}, 401],
    [{ "x-user": "" }, 401],
    [{ "x-user": ["ana", "ben"] }, 400],
    [{ "x-user": ["ana", ""] }, 400],
    [{ "x-user": "a".repeat(257) }, 400],
    [{ ...ana, "sec-fetch-site": "same-origin" }, "ana write proxy"],
    [{ ...ana, origin: service.url }, "ana write proxy"],
    [{ ...ana, "sec-fetch-site": "same-site" }, 403],
    [{ ...ana, origin: "https://other.example" }, 403],
    [{ ...ana, origin: "null" }, 403],
  ];
  for (const [headers, expected] of cases)
    expect(await callerOf(service, headers), JSON.stringify(headers)).toBe(expected);

  for (let tries = 0; tries < 10; tries++) await callerOf(service, bearer("wrong"));
  expect([await callerOf(service, bearer(TOKEN)), await callerOf(service, ana)]).toEqual([
    429,
    "ana write proxy",
  ]);
});

test("only the connection's own address counts, and only with the option", async () => {
  const headers = { "x-user": "ana", "x-forwarded-for": "10.0.0.1" };
  const running = await serve({ ...options, trustProxy: "10.0.0.0/8" });
  expect(await callerOf(running, headers)).toBe(401);
  const statusFrom = async (address?: string) =>
    (await running.service.fetch(new Request(`${running.url}/_signalconf/state`, { headers }), { address }))
      .status;
  expect([await statusFrom(), await statusFrom("::ffff:10.0.0.2")]).toEqual([401, 200]);
  expect(await callerOf(await serve({ trustProxy: "127.0.0.1" }), headers)).toBe(401);
});

test("without a token of its own, the service takes writers and named tokens, and has no other admin", async () => {
  const first = await serve();
  const token = await addToken(first, "backend");
  await first.close();
  const service = await serve({ ...options, token: "", name: "Production" }, first);
  const as = (user: string) => ({ authorization: "", "x-user": user });
  expect((await service.call("PATCH", "overrides", { title: "A" }, as("ana"))).status).toBe(200);
  expect((await service.call("PATCH", "overrides", { title: "B" }, as("ben"))).status).toBe(403);
  expect((await service.call("GET", "tokens", undefined, as("ana"))).status).toBe(403);
  const read = async (route) => (await service.call("GET", route, undefined, bearer(token))).json();
  expect(await read("history")).toMatchObject([{ author: "ana", via: "proxy", values: { title: "A" } }]);
  expect((await read("state")).name).toBe("Production");
});

test.for([
  { userHeader: "X-User" },
  { writers: "ana" },
  { userHeader: "X User", trustProxy: "127.0.0.1" },
  { userHeader: "Cookie", trustProxy: "127.0.0.1" },
  { writers: "*@shop.example", userHeader: "X-User", trustProxy: "127.0.0.1" },
  { name: "" },
  { name: "a\nb" },
])("%o stops the start", async (given) => {
  await expect(serve(given)).rejects.toMatchObject({
    code: "usage",
    issues: [{ path: Object.keys(given)[0] }],
  });
});

test("a framework's build checks each option, and leaves the proxies to the start", () => {
  expect(serviceSettings({ name: "Staging", userHeader: "X-User", writers: "a,b" })).toMatchObject({
    name: "Staging",
    userHeader: "X-User",
    writers: ["a", "b"],
  });
  for (const option of [{ name: 5 }, { userHeader: true }, { writers: [5] }])
    expect(() => serviceSettings(option)).toThrow(Object.keys(option)[0]);
});
