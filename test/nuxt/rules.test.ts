import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { idCookieOf, lineOf, ruledDefaults } from "../support/visitors.ts";
import { complaints, quiet, shows, startServer } from "./project.ts";
import { createVisitorApp, newVisitor, settled } from "./visitor-app.ts";

const browser = useBrowser();
const textOf = (html: string, id: string) => new RegExp(`<p id="${id}">([^<]*)`).exec(html)?.[1];

const routeRules = {
  "/built": { prerender: true },
  "/swr": { swr: 600 },
  "/cache": { cache: { maxAge: 600 } },
  "/isr": { isr: 600 },
  "/cdn": { headers: { "cdn-cache-control": "max-age=600" } },
  "/spa": { ssr: false },
  "/spa-swr": { ssr: false, swr: 600 },
};

describe.for([
  { major: 4, builder: "vite", base: "/", file: "config-context", options: {} },
  { major: 3, builder: "webpack", base: "/shop/", file: "who", options: { context: "server/who.ts" } },
] as const)("rules in Nuxt $major, built by $builder", ({ major, builder, base, file, options }) => {
  let app: App;
  let server: Awaited<ReturnType<typeof startServer>>;
  let url: string;
  beforeAll(async () => {
    const signalconf = { rules: true, live: true, service: true, sensitive: ["db.password"], ...options };
    app = createVisitorApp(major, { builder, signalconf, routeRules, app: { baseURL: base } }, file);
    await app.run(["nuxt", "build"], quiet);
    server = await startServer(app, { SIGNALCONF_TOKEN: "right" });
    url = server.origin + base;
  });
  afterAll(() => app.remove());

  const get = (path: string, cookie = "", headers = {}) =>
    fetch(url + path, { headers: { cookie, ...headers } });
  const textAt = async (...request: Parameters<typeof get>) => (await get(...request)).text();

  async function override(values: object) {
    const put = (body: object) =>
      fetch(`${url}_signalconf/overrides`, {
        method: "PUT",
        headers: { authorization: "Bearer right", "content-type": "application/json" },
        body: JSON.stringify(body),
      });
    onTestFinished(async () => void (await put({})));
    const response = await put(values);
    expect(response.status, await response.text()).toBe(200);
  }

  test("the first response sets the id that the page, its fetches and the browser all go by", async () => {
    const { profile, tab, lines } = await newVisitor(browser, url, { plan: "staff" });
    const response = (await tab.goto(url))!;
    await settled(tab);
    const cookie = (await idCookieOf(profile))!;
    expect(await response.headerValues("set-cookie")).toEqual([
      `signalconf-id=${cookie.value}; Path=/; Max-Age=31536000; SameSite=Lax`,
    ]);
    expect(response.headers()["cache-control"]).toBe("private");
    const line = lineOf("staff", cookie.value);
    expect(await lines()).toEqual([line]);
    expect([await tab.textContent("#api"), await tab.textContent("#late")]).toEqual([line, "staff"]);

    expect(await (await tab.reload())!.headerValue("set-cookie")).toBeNull();
    await settled(tab);
    expect(await lines()).toEqual([line]);
    expect(await tab.evaluate("localStorage.getItem('signalconf:id')")).toBeNull();
    expect(complaints(tab)).toEqual([]);
  });

  test("the cookie is Secure behind https, replaces one that is no id, and is not set beside the app's id", async () => {
    const cookieOf = async (...request: Parameters<typeof get>) =>
      (await get(...request)).headers.get("set-cookie");
    expect(await cookieOf("", "", { "x-forwarded-proto": "https" })).toMatch(/; Secure$/);
    expect(await cookieOf("", `signalconf-id="><b>`)).toMatch(/^signalconf-id=[\d-]+;/);
    const { profile, tab, lines } = await newVisitor(browser, url, { user: "user-1" });
    await tab.goto(url);
    await settled(tab);
    expect([await lines(), await idCookieOf(profile)]).toEqual([[lineOf("classic", "user-1")], undefined]);
  });

  test.for([
    { clock: "2010-01-01", sales: ["on"] },
    { clock: "2110-01-01", sales: ["on", "off"] },
  ])("a browser whose clock says $clock hydrates at the server's time", async ({ clock, sales }) => {
    const { tab, lines } = await newVisitor(browser, url, { user: "user-1" });
    await tab.clock.setFixedTime(clock);
    await tab.goto(url);
    await settled(tab);
    await expect.poll(lines).toEqual(sales.map((sale) => lineOf("classic", "user-1", sale)));
    expect(complaints(tab)).toEqual([]);
  });

  test("no request sees another's values, however slow its context is, or if that fails", async () => {
    const plans = ["staff", "pro", "free", "throws", "text"];
    const asked = Array.from({ length: 100 }, async (_, index) => {
      const [plan, id] = [plans[index % plans.length], `id-${index}`];
      const line = lineOf(plan === "staff" || plan === "pro" ? plan : "classic", id);
      const request = [`plan=${plan}; signalconf-id=${id}`, { "x-delay": `${(index * 37) % 200}` }] as const;
      const [html, api] = await Promise.all([textAt("", ...request), textAt("api/line", ...request)]);
      expect(["line", "api", "late"].map((part) => textOf(html, part))).toEqual([
        line,
        line,
        line.split(" ")[0],
      ]);
      expect(html.match(/\bid-\d+/g)).toEqual([id]);
      expect(JSON.parse(api)).toEqual({ line, password: 14, calls: 1 });
    });
    await Promise.all(asked);
    expect(server.output()).toMatch(new RegExp(`server/${file}.ts failed.*no session`));
    expect(server.output()).toMatch(new RegExp(`server/${file}.ts failed.*\\n.*expected an object`));
  });

  test("a context with a sensitive value is sent nowhere, and a missing one is logged", async () => {
    const cookie = "plan=default-secret; signalconf-id=user-1";
    const html = await textAt("", cookie);
    expect(textOf(html, "line")).toBe(lineOf("classic", "user-1"));
    expect(html).not.toContain("default-secret");
    const asked = await fetch(`${url}_signalconf-context`, { method: "POST", headers: { cookie } });
    expect(await asked.json()).toEqual({ id: "user-1" });
    await get("", "plan=nothing");
    await expect.poll(() => server.output()).toContain(`server/${file}.ts returned nothing`);
    expect(server.output()).toContain("plan holds the sensitive value of db.password");
  });

  test("the function may fetch a route that asks for the visitor", async () => {
    expect(textOf(await textAt("", "plan=asks; signalconf-id=user-1"), "line")).toBe(lineOf("pro", "user-1"));
  });

  test("setContext on a store that requests share is an error", async () => {
    const refusal = expect.stringContaining("every request shares this store");
    expect(JSON.parse(await textAt("api/set"))).toEqual([refusal, refusal]);
    expect(textOf(await textAt("swr?after-set"), "line")).toBe(lineOf("classic"));
  });

  test("setContext works before and after hydration, and keeps the cookie's id, as a push keeps the context", async () => {
    const { tab, lines } = await newVisitor(browser, url, { "signalconf-id": "id-1" });
    await tab.goto(`${url}?early=pro`);
    await settled(tab);
    await shows(tab, "#line", lineOf("pro", "id-1"));
    expect(await tab.evaluate(`store.setContext({ plan: "staff" }), store.get("flow")`)).toBe("staff");
    await override({ title: "Live" });
    await shows(tab, "h1", "Live");
    expect(await lines()).toEqual(["classic", "pro", "staff"].map((flow) => lineOf(flow, "id-1")));
    expect(complaints(tab)).toEqual([]);
  });

  test("rules that the service stores reach open tabs and pages, and the document only with ?rules", async () => {
    const { tab } = await newVisitor(browser, url, { plan: "pro" });
    await tab.goto(url);
    await settled(tab);
    const $rules = [{ name: "trial", when: { plan: "pro" }, values: { flow: "trial" } }];
    await override({ title: "Live", $rules });
    const line = lineOf("trial", undefined, "off");
    await shows(tab, "#line", line);
    expect(textOf(await textAt("", "plan=pro"), "line")).toBe(line);
    for (const path of ["config.json", "config.json.current"]) {
      expect(JSON.parse(await textAt(path, "plan=pro"))).toEqual({ title: "Live" });
      expect(JSON.parse(await textAt(`${path}?rules`, "plan=pro"))).toEqual({ title: "Live", $rules });
    }
    await tab.reload();
    await settled(tab);
    expect([await tab.textContent("#line"), complaints(tab)]).toEqual([line, []]);
  });

  test("rules in the deployed file reach the page and stay after it has revalidated", async () => {
    const $rules = [
      ...ruledDefaults.$rules,
      { name: "file", when: { plan: "pro" }, values: { flow: "file" } },
    ];
    app.write({ ".output/public/config.json": { $rules } });
    onTestFinished(async () => {
      app.write({ ".output/public/config.json": {} });
      await get("config.json");
    });
    await get("config.json");
    const { tab, lines } = await newVisitor(browser, url, { plan: "pro", user: "user-1" });
    await tab.goto(url);
    await settled(tab);
    expect([await lines(), complaints(tab)]).toEqual([[lineOf("file", "user-1")], []]);
  });

  test.for(["built", "swr", "cache", "isr", "cdn", "isr?missing=1"])(
    "/%s is made for no visitor, hydrates cleanly, and then switches once",
    async (path) => {
      const isError = path.includes("missing");
      const early = { "x-ask-early": "1", accept: "text/html" };
      for (const cookie of ["plan=staff; user=user-1", "plan=staff"]) {
        const response = await get(path, cookie, early);
        const html = await response.text();
        expect(response.headers.get("set-cookie")).toBeNull();
        expect(textOf(html, "line")).toBe(lineOf("classic"));
        expect(textOf(html, "api")).toBe(isError ? undefined : lineOf("classic"));
        expect(html).not.toMatch(/staff|user-1/);
      }
      const { profile, tab, lines } = await newVisitor(browser, url, { plan: "pro" });
      await tab.goto(url + path);
      await tab.waitForFunction(`window.store?.get("flow") === "pro"`);
      await settled(tab);
      expect(await lines()).toEqual([lineOf("classic"), lineOf("pro", (await idCookieOf(profile))!.value)]);
      expect(complaints(tab).filter((line) => !isError || !/404|NUXT_E1005/.test(line))).toEqual([]);
    },
  );

  test("a cached page keeps a context that the app sets first, and has the cookie's id if the server gives none", async () => {
    const cookies = { plan: "staff", "signalconf-id": "id-1" };
    const { tab, lines } = await newVisitor(browser, url, cookies);
    const answered = tab.waitForEvent("requestfinished", (request) => request.method() === "POST");
    await tab.goto(`${url}swr?early=pro`);
    await Promise.all([answered, settled(tab)]);
    await expect.poll(lines).toEqual([lineOf("classic"), lineOf("pro", "id-1")]);

    await tab.route("**/_signalconf-context", (route) => route.fulfill({ status: 503 }));
    await tab.goto(`${url}swr`);
    await shows(tab, "#line", lineOf("classic", "id-1"));
    expect(tab.messages.join()).toContain("_signalconf-context failed");
  });

  test("a cached handler is for no visitor, and an answer for one never goes to a shared cache", async () => {
    const cached = await get("api/cached", "plan=staff");
    expect(cached.headers.get("set-cookie")).toBeNull();
    expect(await cached.json()).toMatchObject({ line: lineOf("classic") });
    const late = [await get("?share=1", "plan=staff"), await get("api/cached", "", { "x-ask-early": "1" })];
    expect(late.map(({ headers }) => headers.get("cache-control"))).toEqual(["private", "private"]);
    expect(server.output()).toContain("was sent as private");
  });

  test.for([
    ["spa", "staff"],
    ["spa-swr", "staff"],
    ["spa?early=pro", "pro"],
  ])("/%s, with ssr: false, first renders for its visitor", async ([path, flow]) => {
    const { profile, tab, lines } = await newVisitor(browser, url, { plan: "staff" });
    await tab.goto(url + path);
    await settled(tab);
    expect(await lines()).toEqual([lineOf(flow, (await idCookieOf(profile))!.value)]);
    expect(complaints(tab)).toEqual([]);
  });
});
