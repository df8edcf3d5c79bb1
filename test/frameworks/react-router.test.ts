import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectOnlyPublic, PLANTED } from "../live/planted.ts";
import { type App, createApp, type Files } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { examplesOf, refusedFiles } from "../support/manual.ts";
import { serveSite } from "../support/site.ts";
import {
  complaints,
  DEV_FLAGS,
  plannedService,
  readToken,
  serverDefaults,
  settle,
  signalconf,
  startServer,
  textAt,
} from "./servers.ts";

const { open } = useBrowser();
const START = ["react-router-serve", "build/server/index.js"];

/** React Router warns of its own future flags, and passes Vite an option that is deprecated. */
const warningsIn = (output: string) =>
  output
    .split("\n")
    .filter((line) => /\[signalconf\]|warn/i.test(line) && !/`envFile`|Future Flag/.test(line));

const page = (next: string) => `import { useEffect } from "react";
import { Link } from "react-router";
import config from "~config";
import { useConfig } from "~config/react";
import store from "~config/store";
export default function Page() {
  const title: string = useConfig("title");
  useEffect(() => void Object.assign(window, { store, first: config }), []);
  return <><h1>{title}</h1><Link to="${next}">${next}</Link></>;
}`;

/** The layout of create-react-router's default template, less its styles. */
const starter: Files = {
  "package.json": {
    private: true,
    type: "module",
    dependencies: { "@react-router/node": "*", isbot: "*", react: "*", "react-router": "*", signalconf: "*" },
    devDependencies: { "@react-router/dev": "*", vite: "*" },
  },
  "vite.config.ts": `import { reactRouter } from "@react-router/dev/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [reactRouter()],
});
`,
  "react-router.config.ts": "export default { ssr: true };",
  "tsconfig.json": {
    include: ["**/*", ".react-router/types/**/*"],
    exclude: ["build", "node_modules"],
    compilerOptions: {
      types: ["vite/client"],
      target: "ES2022",
      module: "ES2022",
      moduleResolution: "bundler",
      jsx: "react-jsx",
      rootDirs: [".", "./.react-router/types"],
      noEmit: true,
      skipLibCheck: true,
      strict: true,
    },
  },
  "public/favicon.ico": "",
  "app/root.tsx": `import { Links, Meta, Outlet, Scripts, ScrollRestoration } from "react-router";

export function Layout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en">
      <head>
        <Meta />
        <Links />
      </head>
      <body>
        {children}
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}

export default function App() {
  return <Outlet />;
}
`,
  "app/routes.ts": `import { index, route } from "@react-router/dev/routes";
export default [index("home.tsx"), route("about", "about.tsx")];`,
  "app/home.tsx": page("/about"),
  "app/about.tsx": page("/"),
};

async function initialised(files: Files = {}) {
  const app = createApp({ ...starter, ...files }, { host: "hosts/react-router" });
  const outcome = JSON.parse((await signalconf(app, ["init", "--json"])).stdout);
  expect(outcome).toMatchObject({ bundler: "React Router", linesToAdd: [], byHand: [], warnings: [] });
  return app;
}

/** Opens a page, follows its link, and gives what each of the two showed once it had settled. */
async function visit(url: string) {
  const tab = await open(url);
  await settle(tab);
  const [link, shown] = [await tab.textContent("a"), [await tab.textContent("h1")]];
  await tab.click("a");
  await expect.poll(() => tab.textContent("a")).not.toBe(link);
  shown.push(await tab.textContent("h1"), await tab.evaluate("first.title"));
  expect(complaints(tab)).toEqual([]);
  return shown;
}

describe("the starter after init", () => {
  let app: App;
  let built: string;
  beforeAll(async () => {
    app = await initialised();
    built = (await app.run(["react-router", "build"])).output;
  });
  afterAll(() => app.remove());

  test("server and browser show the variable and keep it, with no warning", async () => {
    const server = await startServer(app, START, { CONFIG_TITLE: "x" });
    expect(await textAt(server.url)).toContain("<h1>x</h1>");
    expect(await visit(server.url)).toEqual(["x", "x", "x"]);
    expect(warningsIn(built + server.output())).toEqual([]);
  });

  test("so does the dev server, where an edit reaches the open page", async () => {
    const server = await startServer(app, ["react-router", ...DEV_FLAGS], { CONFIG_TITLE: "x" });
    expect(await textAt(server.url)).toContain("<h1>x</h1>");
    expect(await visit(server.url)).toEqual(["x", "x", "x"]);
    const tab = await open(server.url);
    await settle(tab);
    app.write({ "config.json": { title: "My app", added: 1 } });
    await tab.waitForFunction("store.get('added') === 1");
    expect(warningsIn(server.output())).toEqual([]);
  });

  test("a second init changes nothing, and the app and the manual's examples compile", async () => {
    const { files } = JSON.parse((await signalconf(app, ["init", "--json"])).stdout);
    expect(files).toContainEqual({ path: "app/root.tsx", action: "kept" });
    const examples = examplesOf(["docs/react-router.md"]);
    app.write(examples.files);
    const { output } = await app.attempt(["tsc"]);
    expect(refusedFiles(output), output).toEqual(examples.misspelt);
  });
});

test("a build needs no required key, and its server does not start without one", async () => {
  await using app = await initialised({
    "react-router.config.ts": `export default { prerender: ["/about"], future: { v8_viteEnvironmentApi: true } };`,
    "config.schema.ts": `import { z } from "zod";
export default z.object({ title: z.string(), region: z.string(), since: z.coerce.date().default(new Date(0)) });`,
    "app/about.tsx": page("/").replace("</h1>", `</h1><p>{useConfig("since").getUTCFullYear()}</p>`),
  });
  const { output } = await app.run(["react-router", "build"], { CONFIG_TITLE: "built" });
  expect(await app.attempt(START)).toMatchObject({
    code: 1,
    output: expect.stringContaining("CONFIG_REGION"),
  });

  // The prerendered page is a file, which no variable of the start can reach.
  expect(output).toContain(`Run "signalconf emit build/client" with those variables`);
  const variables = { CONFIG_TITLE: "x", CONFIG_REGION: "eu" };
  await signalconf(app, ["emit", "build/client"], variables);
  const server = await startServer(app, START, variables);
  expect(await textAt(`${server.url}about`)).toContain("<h1>built</h1>");
  expect(await visit(`${server.url}about`)).toEqual(["x", "x", "x"]);
});

test("an SPA whose shell reads config ends at the emitted value, and not at a variable of the build", async () => {
  await using app = await initialised({ "react-router.config.ts": "export default { ssr: false };" });
  app.write({
    "app/root.tsx": `${app.read("app/root.tsx")}
import { useConfig } from "~config/react";
export const HydrateFallback = () => <p>Loading {useConfig("title")}</p>;`,
  });
  const { output } = await app.run(["react-router", "build"], { CONFIG_TITLE: "built" });
  expect(output).not.toContain("[signalconf]");
  await signalconf(app, ["emit", "build/client"], { CONFIG_TITLE: "x" });
  await using site = await serveSite(app.path("build/client"));
  expect(await visit(site.url)).toEqual(["x", "x", "x"]);
});

test("with a service, the build does without it, and the first request has the override", async () => {
  const planned = await plannedService({ title: "My app" });
  await using app = await initialised({
    "react-router.config.ts": `export default { prerender: ["/about"] };`,
    ...serverDefaults,
    "app/routes.ts": starter["app/routes.ts"].replace("];", `, route("tier", "tier.ts")];`),
    "app/tier.ts": `import config from "~config/server";\nexport const loader = () => new Response(config.tier);`,
    "signalconf.config.ts": `export default { live: "${planned.url}", fetch: { required: true } };`,
  });
  const { output } = await app.run(["react-router", "build"]);
  expect(output.match(/\[signalconf\].*/g)).toEqual([
    expect.stringContaining("goes on without the overrides"),
  ]);
  const service = await planned.start("override");
  const server = await startServer(app, START, { CONFIG_TITLE: "x", ...readToken });
  expect(await textAt(`${server.url}tier`)).toBe(PLANTED);
  await expectOnlyPublic(server.url, [""], "<h1>override</h1>");
  for (const path of ["", "about"]) expect(await visit(server.url + path)).toEqual(Array(3).fill("override"));
  const tab = await open(server.url);
  await service.patch({ title: "pushed" });
  await expect.poll(() => tab.textContent("h1")).toBe("pushed");
  await expect.poll(() => textAt(server.url)).toContain("<h1>pushed</h1>");
});
