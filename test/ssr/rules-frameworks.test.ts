import { expect, test } from "vitest";
import { complaints, settle, startServer } from "../frameworks/servers.ts";
import { createApp, type Files } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { readPage } from "../support/manual.ts";
import { LINE, lineOf, recordTexts, ruledDefaults } from "../support/visitors.ts";

const browser = useBrowser();

/** The files of a page of the manual, by the path that each names in its first line. */
const manualFiles = (page: string): Files =>
  Object.fromEntries(
    [...readPage(page).matchAll(/^```\w+\n(?:<!--|\/\/) ((?:src|app)\/\S+).*\n([^]*?)^```/gm)].map(
      ([, path, code]) => [path, code],
    ),
  );

const viteConfig = (imports: string, plugin: string) => `${imports}
import signalconf from "signalconf/vite";
export default { plugins: [${plugin}, signalconf({ rules: true, fetch: false })] };`;

const reactRouter: Files = {
  ...manualFiles("docs/react-router.md"),
  "package.json": {
    type: "module",
    dependencies: { "@react-router/node": "*", isbot: "*", signalconf: "*" },
  },
  "vite.config.js": viteConfig(`import { reactRouter } from "@react-router/dev/vite";`, "reactRouter()"),
  "public/favicon.ico": "",
  "app/routes.js": `export default [{ path: "account", file: "account.jsx" }];`,
  "app/session.server.js": `export async function contextOf(request) {
  const { visitor, plan } = Object.fromEntries(request.headers.get("cookie").split("; ").map((pair) => pair.split("=")));
  return { id: visitor, plan };
}`,
  "app/root.jsx": `import { Outlet, Scripts } from "react-router";
import { ConfigScript } from "~config/react";
export default () => <html><head /><body><ConfigScript /><Outlet /><Scripts /></body></html>;`,
  "app/account.jsx": `import { useEffect } from "react";
import { useConfig } from "~config/react";
import store from "~config/store";
export default function Account() {
  useEffect(() => void (window.store = store), []);
  return <p>{useConfig(${LINE})}</p>;
}`,
};

const svelteKit: Files = {
  ...manualFiles("docs/sveltekit.md"),
  "package.json": { type: "module", devDependencies: { "@sveltejs/kit": "^3.5.0", signalconf: "*" } },
  "vite.config.js": viteConfig(
    `import adapter from "@sveltejs/adapter-node";\nimport { sveltekit } from "@sveltejs/kit/vite";`,
    "sveltekit({ adapter: adapter() })",
  ),
  "src/app.html": `<!doctype html><html><head><link rel="icon" href="data:," />%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>`,
  "src/routes/account/+page.svelte": `<script>
  import { getContext, onMount } from "svelte";
  const config = getContext("config");
  const snapshot = $derived(config().signal());
  const lineOf = ${LINE};
  onMount(() => void (window.store = config()));
</script>
<p>{lineOf($snapshot)}</p>`,
};

test.for([
  {
    host: "react-router",
    files: reactRouter,
    builder: "react-router",
    start: "react-router-serve build/server/index.js",
  },
  { host: "sveltekit-3", files: svelteKit, builder: "vite", start: "node build" },
])(
  "the manual's way for $host renders and hydrates for each visitor",
  async ({ host, files, builder, start }) => {
    await using app = createApp({ ...files, "config.json": ruledDefaults }, { host: `hosts/${host}` });
    await app.run([builder, "build"]);
    const { url } = await startServer(app, start.split(" "));
    for (const [visitor, plan] of [
      ["user-1", "staff"],
      ["user-2", "pro"],
    ]) {
      const profile = await browser.newContext();
      await profile.addCookies(
        Object.entries({ visitor, plan }).map(([name, value]) => ({ name, value, url })),
      );
      const tab = await browser.open(undefined, profile);
      const texts = await recordTexts(tab, "p");
      const response = (await tab.goto(`${url}account`))!;
      await settle(tab);
      expect(await response.text()).toContain(`<p>${lineOf(plan, visitor)}</p>`);
      expect(response.headers()["cache-control"]).toBe("private");
      expect([await texts(), complaints(tab)]).toEqual([[[lineOf(plan, visitor)]], []]);
    }
  },
);
