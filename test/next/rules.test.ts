import { cpSync, globSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { authorization, env } from "../live/service.ts";
import type { App } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { bundlers, cli, createShop, nextConfig, parts, quiet } from "./app.ts";
import { common, DAY, expectShown, expectSteady, idOf, NO_ID, NOBODY, rules, textIn } from "./visitors.ts";

const { open, newContext } = useBrowser();

const appRouter = {
  "app/layout.jsx": `import { Controls } from "./controls";
export const metadata = { icons: "data:," };
export default function Layout({ children }) {
  return <html><body><Controls />{children}</body></html>;
}`,
  "app/controls.jsx": `"use client";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
export function Controls() {
  const router = useRouter();
  useEffect(() => void Object.assign(window, { router }), []);
}`,
  "app/(visitor)/layout.tsx": `import { getConfig, getVisit } from "~config/next/app";
import { VisitorProvider } from "~config/next/provider";
export default async function Layout({ children }: { children: React.ReactNode }) {
  const config = await getConfig();
  // @ts-expect-error the keys are typed
  void config.missing;
  const visit = await getVisit();
  return <VisitorProvider visit={visit}><p id="time">{visit?.time}</p><p id="secret">{config.db.password.length}</p>{children}</VisitorProvider>;
}`,
  "app/(visitor)/page.jsx": `export { default } from "../../server";`,
  "app/(visitor)/forced/page.jsx": `export { default } from "../../../server";
export const dynamic = "force-static";
export const revalidate = 1;`,
  "app/(visitor)/account/page.jsx": `import { cookies } from "next/headers";
import { getConfig } from "~config/next/app";
import Page from "../../../server";
async function signIn() {
  "use server";
  await getConfig();
  (await cookies()).set("plan", "staff");
}
export default function Account() {
  return <form action={signIn}><Page /><button>Sign in</button></form>;
}`,
  "app/static/page.jsx": `import { Shown } from "../../client";
export const revalidate = 1;
export default function Page() { return <><p id="time">{Date.now()}</p><Shown id="static" /></>; }`,
  "app/values/route.js": `import { getConfig, getVisit } from "~config/next/app";
import { summary } from "../../summary";
export const GET = async () => Response.json({ value: summary(await getConfig()), visits: [await getVisit(), await getVisit()] });`,
  "app/shared/route.js": `import { store as serverStore } from "~config/server";
import store from "~config/store";
const attempt = async (store) => store.setContext({ plan: "staff" });
export const GET = async () => Response.json(await Promise.all([store, serverStore].map((one) => attempt(one).catch(String))));`,
};

const pagesRouter = {
  "pages/_app.jsx": `import Head from "next/head";
import { useRouter } from "next/router";
import { useEffect } from "react";
import { VisitorProvider } from "~config/next/provider";
import { ConfigScript } from "~config/react";
export default function App({ Component, pageProps }) {
  const router = useRouter();
  useEffect(() => void Object.assign(window, { router }), []);
  return <VisitorProvider visit={pageProps.visit}>
    <Head><link rel="icon" href="data:," /></Head><ConfigScript /><Component {...pageProps} />
  </VisitorProvider>;
}`,
  "pages/old.tsx": `import type { GetServerSidePropsContext } from "next";
import { getConfig, getVisit } from "~config/next/pages";
import { Forked, Shown } from "../client";
import { summary } from "../summary";
export async function getServerSideProps(request: GetServerSidePropsContext) {
  return { props: { visit: await getVisit(request), value: summary(await getConfig(request)) } };
}
export default function Page({ value }: { value: string }) {
  return <><p id="server">{value}</p><Shown id="client" /><Forked /></>;
}`,
  "pages/old-static.jsx": `import { Shown } from "../client";
export default function Page() { return <Shown id="static" />; }`,
};

const routers = [
  { router: "App", path: "", staticPath: "/static", refresh: "router.refresh()" },
  { router: "Pages", path: "/old", staticPath: "/old-static", refresh: "void router.replace('/old')" },
];

describe.each(bundlers)("rules in a standalone server, with %s", (bundler) => {
  let app: App;
  let url: string;
  beforeAll(async () => {
    // One check of the types is enough.
    const typescript = { ignoreBuildErrors: bundler === "webpack" };
    const options = { rules: true, live: true, service: true, sensitive: ["db.password"] };
    app = createShop({
      ...nextConfig({ output: "standalone", typescript }, options),
      ...common,
      ...appRouter,
    });
    await app.run([...cli, "init"]);
    app.write(pagesRouter);
    await app.run(["next", "build", `--${bundler}`], quiet);
    const server = app.path(globSync(".next/standalone/**/.tmp/*/server.js", { cwd: app.dir })[0]);
    cpSync(app.path(".next/static"), join(dirname(server), ".next/static"), { recursive: true });
    const PORT = `${await freePort()}`;
    await app.start(["node", server], { ...env, HOSTNAME: "127.0.0.1", PORT }).waitFor(/Ready in/);
    url = `http://127.0.0.1:${PORT}/shop`;
  }, 600_000);
  afterAll(() => app.remove());

  const get = (path: string, headers: Record<string, string> = {}) => fetch(url + path, { headers });
  const html = async (path: string, headers?: Record<string, string>) => (await get(path, headers)).text();
  const valueFor = async (headers: Record<string, string>) =>
    (await (await get("/values", headers)).json()).value;
  const valueIn = async (tab: Tab, plan = "free") =>
    valueFor({ cookie: `signalconf-id=${await idOf(tab)}; plan=${plan}` });

  async function openAs(plan: string, path: string, headers: Record<string, string> = {}) {
    const context = await newContext();
    await context.addCookies([{ name: "plan", value: plan, url: new URL(url).origin }]);
    await context.setExtraHTTPHeaders(headers);
    return open(url + path, context);
  }

  async function override(values: object) {
    const send = (method: string, body?: string) =>
      fetch(`${url}/_signalconf/overrides`, { method, headers: { authorization }, body });
    expect((await send("PATCH", JSON.stringify(values))).status).toBe(200);
    onTestFinished(async () => expect((await send("PUT", "{}")).status).toBe(200));
  }

  describe.each(routers)("the $router Router", ({ path, staticPath, refresh }) => {
    test("a new visitor hydrates with the server's values, and keeps its id for every later request", async () => {
      const tab = await openAs("staff", path);
      const value = await expectSteady(tab);
      expect(value).toMatch(/^Shop staff on .*1/);
      expect(await valueIn(tab, "staff")).toBe(value);
      await tab.reload();
      expect(await expectSteady(tab)).toBe(value);
      expect(await tab.evaluate("localStorage.length")).toBe(0);
    });

    test("a visitor with an id gets no cookie from the server", async () => {
      const response = await get(path, { "x-user": "user-1" });
      expect(response.headers.getSetCookie()).toEqual([]);
      expect(response.headers.get("cache-control")).toContain("private");
      const tab = await openAs("free", path, { "x-user": "user-1" });
      expect(await expectSteady(tab)).toBe(await valueFor({ "x-user": "user-1" }));
    });

    test("setContext keeps the id, outlasts a refresh and a push, and gives way to a new context of the server", async () => {
      const tab = await openAs("free", path);
      const free = await expectSteady(tab);
      const [beta, staff] = [await valueIn(tab, "beta"), await valueIn(tab, "staff")];
      const live = (value: string) => value.replace("Shop", "Live");
      await tab.evaluate(() => window.store.setContext({ plan: "beta" }));
      await override({ title: "Live" });
      await tab.evaluate(refresh);
      await expect.poll(() => parts(tab)).toEqual([live(free), live(beta)]);
      await tab.evaluate("document.cookie = 'plan=staff; path=/'");
      await tab.evaluate(refresh);
      await expect.poll(() => parts(tab)).toEqual([live(staff), live(staff)]);
      await expectShown(tab, { client: [free, beta, live(beta), live(staff)] });
      expect(await tab.evaluate(() => window.store.get("flow"))).toBe("staff");
    });

    test("a static page is nobody's until it has hydrated, and a navigation brings the context along", async () => {
      const tab = await openAs("staff", staticPath);
      await expectShown(tab, { static: [NOBODY, expect.stringMatching(/classic on .*1/)] });
      const [free, staff] = [await valueIn(tab), await valueIn(tab, "staff")];
      await tab.evaluate(`void router.push("${path || "/"}")`);
      expect(await expectSteady(tab)).toBe(staff);
      await tab.evaluate("router.back()");
      await expectShown(tab, { static: [NOBODY, free, staff] });
      expect(tab.loads).toBe(1);
    });

    test.for([-2, 2])("a browser whose clock is off by %i days shows what the server does", async (days) => {
      const tab = await open();
      await tab.clock.setSystemTime(Date.now() + days * DAY);
      await tab.goto(url + path);
      expect(await expectSteady(tab)).toContain(" on ");
    });
  });

  test("interleaved requests with a slow context each get their own values, or the error page", async () => {
    const visitors = Array.from({ length: 12 }, (_, index) => ({
      "x-user": `user-${index}`,
      cookie: `plan=${["free", "staff", "beta"][index % 3]}`,
    }));
    const expected: string[] = [];
    for (const visitor of visitors) expected.push(await valueFor(visitor));
    expect(new Set(expected).size).toBe(visitors.length);

    async function check(path: string, index: number) {
      const fails = index % 7 === 0;
      const headers = {
        ...visitors[index % 12],
        "x-wait": `${(index * 37) % 300}`,
        ...(fails && { "x-fail": "1" }),
      };
      const response = await get(path, headers);
      const text = await response.text();
      expect(response.status).toBe(fails ? 500 : 200);
      const values = new Set(text.match(/\w+ on [01]{24}/g));
      expect([...values]).toEqual(fails ? [] : [expected[index % 12].replace("Shop ", "")]);
      expect([...new Set(text.match(/user-\d+/g))]).toEqual(fails ? [] : [headers["x-user"]]);
    }
    const paths = ["", "/old", "/values"];
    await Promise.all(paths.flatMap((path) => Array.from({ length: 48 }, (_, index) => check(path, index))));
  });

  test.for<Record<string, string>>([{ cookie: "plan=secret-default" }, { "x-no-await": "1" }])(
    "a context with a sensitive value or a promise fails the page: %o",
    async (headers) => {
      for (const { path } of routers) {
        const response = await get(path, headers);
        expect(response.status).toBe(500);
        expect(await response.text()).not.toContain("secret-default");
      }
    },
  );

  test("a request calls the function once, and sets the cookie where Next allows that", async () => {
    const calls = (await html("", { "x-count": "1" })).match(/(?<=call\\?":\\?")[\w-]{36}/g);
    expect(new Set(calls).size).toBe(1);
    const response = await get("/values", { "x-count": "1", cookie: "signalconf-id=<b>" });
    const { visits } = await response.json();
    expect(visits[1]).toEqual(visits[0]);
    const [cookie] = response.headers.getSetCookie();
    expect(cookie).toMatch(
      new RegExp(`^signalconf-id=${visits[0].context.id}; Path=/;.* Max-Age=31536000; SameSite=lax$`),
    );
    for (const path of ["/values", "/old"])
      expect((await get(path, { "x-forwarded-proto": "https" })).headers.get("set-cookie")).toContain(
        "Secure",
      );
  });

  test("a server action that signs a visitor in changes both kinds of component at once", async () => {
    const tab = await openAs("free", "");
    const free = await expectSteady(tab);
    await tab.evaluate("window.shown = {}; router.push('/account')");
    await tab.click("button");
    const staff = await valueIn(tab, "staff");
    await expect.poll(() => parts(tab)).toEqual([staff, staff]);
    await expectShown(tab, { client: [free, staff] });
  });

  test.for(["/static", "/forced"])("%s holds nothing of the visitor who has it regenerated", async (path) => {
    const visitor = { cookie: "plan=staff; signalconf-id=id-of-staff", "x-user": "user-1" };
    const title = `New${path.slice(1)}`;
    await override({ title });
    await expect.poll(() => html(path, visitor)).toContain(`${title} classic on ${NO_ID}`);
    const response = await get(path, visitor);
    expect(response.headers.getSetCookie()).toEqual([]);
    expect(await response.text()).not.toMatch(/user-1|id-of-staff|staff on/);
    const tab = await open(url + path);
    const values = [`${title} classic on ${NO_ID}`, expect.stringMatching(/classic on .*1/)];
    await expectShown(tab, { [path === "/static" ? "static" : "client"]: values });
  });

  test("a pushed rule meets the visitor's context, and the document has rules only for those who ask", async () => {
    const tab = await openAs("staff", "");
    const staff = await expectSteady(tab);
    const added = { name: "added", when: { plan: "staff" }, values: { title: "Added" } };
    await override({ $rules: [...rules, added] });
    await expectShown(tab, { client: [staff, staff.replace("Shop", "Added")] });
    expect(textIn(await html("", { cookie: "plan=staff" }), "server")).toMatch(/^Added staff/);
    expect(await (await get("/config.json")).json()).toEqual({});
    expect(await (await get("/config.json?rules")).json()).toEqual({ $rules: [...rules, added] });
  });

  test("a rule begins by the server's clock, in an open page and in the shared store", async () => {
    const tab = await open();
    await tab.clock.setSystemTime(Date.now() - 2 * DAY);
    await tab.goto(url);
    const value = await expectSteady(tab);
    const from = Date.now() + 3000;
    await override({
      $rules: [...rules, { name: "soon", from: new Date(from), values: { title: "Begun" } }],
    });
    await expectShown(tab, { client: [value, value.replace("Shop", "Begun")] });
    expect(Date.now()).toBeGreaterThanOrEqual(from);
    await expect.poll(() => html("/static")).toContain("Begun classic");
  });

  test("a context that the app sets while the page hydrates stays", async () => {
    const tab = await open();
    await tab.addInitScript("window.whileHydrating = (store) => store.setContext({ plan: 'beta' })");
    await tab.goto(url);
    const value = (await tab.textContent("#server"))!;
    await expectShown(tab, { client: [value, value.replace("classic", "beta")] });
  });

  test("a page that was asked for without the cookie does not replace it", async () => {
    const tab = await open(url);
    const value = await expectSteady(tab);
    const body = await html("");
    await tab.route(url, (route) => route.fulfill({ body, contentType: "text/html" }));
    await tab.reload();
    await expectShown(tab, { client: [textIn(body, "server"), value] });
    expect(await valueIn(tab)).toBe(value);
  });

  test("the shared stores refuse a context", async () => {
    const refusal = expect.stringContaining("every request shares this store");
    expect(await (await get("/shared")).json()).toEqual([refusal, refusal]);
    expect(await valueFor({})).toContain("classic");
  });

  test("the function and server-only values stay on the server", async () => {
    const [browser, server] = [".next/static", ".next/server"].map((folder) =>
      Object.values(app.readAll(folder)).join(),
    );
    for (const text of ["only-for-the-server", "The sessions are down"])
      expect([browser.includes(text), server.includes(text)]).toEqual([false, true]);
    const page = await html("");
    expect(textIn(page, "secret")).toBe("14");
    expect(page).not.toContain("secret-default");
  });
});
