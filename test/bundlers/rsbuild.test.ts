import { expect, onTestFinished, test } from "vitest";
import { createApp, type Files } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { resultOf } from "./project.ts";

const browser = useBrowser();

function rsbuildApp(config: object, files: Files = {}) {
  const app = createApp(
    {
      "rsbuild.config.js": `import signalconf from "signalconf/rsbuild";
        export default { ...${JSON.stringify(config)}, plugins: [signalconf()] };`,
      "config.json": { title: "Shop", region: "dev", retries: 2 },
      "config.server.json": { db: { password: "" } },
      "src/index.js": `import config from "~config";
        globalThis.result = config;
        console.log(JSON.stringify(config));`,
      ...files,
    },
    { host: "hosts/bundlers" },
  );
  onTestFinished(app.remove);
  return app;
}

const forNode = { output: { target: "node" } };
const envFiles = {
  ".env": "PUBLIC_TITLE=plain",
  ".env.production": "PUBLIC_REGION=production\nPUBLIC_RETRIES=5",
  ".env.staging": "PUBLIC_REGION=staging",
  "env/.env": "PUBLIC_TITLE=elsewhere",
};

test.for([
  ["", { title: "plain", region: "production", retries: 5 }],
  ["--env-mode staging", { title: "plain", region: "staging", retries: 2 }],
  ["--env-mode=unknown", { title: "plain", region: "dev", retries: 2 }],
  ["--env-dir env", { title: "elsewhere", region: "dev", retries: 2 }],
  ["--no-env", { title: "Shop", region: "dev", retries: 2 }],
] as const)("rsbuild build %s reads the .env files that Rsbuild reads", async ([flags, expected]) => {
  const app = rsbuildApp(forNode, envFiles);
  await app.run(`rsbuild build ${flags}`.trim().split(" "));
  expect(JSON.parse((await app.run(["node", "dist/index.js"])).stdout)).toEqual(expected);
});

test("the mode given to Rsbuild's JavaScript API counts, and a real variable outranks its files", async () => {
  const app = rsbuildApp(forNode, {
    ...envFiles,
    "build.js": `import { createRsbuild } from "@rsbuild/core";
      import config from "./rsbuild.config.js";
      await (await createRsbuild({ config, loadEnv: { mode: "staging" } })).build();`,
  });
  await app.run(["node", "build.js"], { PUBLIC_TITLE: "real" });
  const { stdout } = await app.run(["node", "dist/index.js"]);
  expect(JSON.parse(stdout)).toEqual({ title: "real", region: "staging", retries: 2 });
});

test("a bad value is traced to its line, though Rsbuild has copied it into process.env", async () => {
  const app = rsbuildApp({}, { ".env": "PUBLIC_TITLE=fine\nPUBLIC_RETRIES=many" });
  const { code, output } = await app.attempt(["rsbuild", "build"]);
  expect(output).toMatch(/retries +expected a number.*\.env:2/);
  expect(code).not.toBe(0);
});

test("each environment has its own target and base, and the server reads the browser's document", async () => {
  const app = rsbuildApp(
    {
      server: { publicDir: { name: "static" } },
      environments: {
        shop: { output: { distPath: "dist/shop", assetPrefix: "https://cdn.example/shop/" } },
        admin: { output: { distPath: "dist/admin", assetPrefix: "/admin/" } },
        server: {
          source: { entry: { index: "./src/server.js" } },
          output: { target: "node", distPath: "dist/server" },
        },
      },
    },
    {
      "static/config.json": { title: "Built" },
      "src/server.js": `import server from "~config/server";\nconsole.log(server.title, server.db.password);`,
    },
  );
  await app.run(["rsbuild", "build"]);
  const basePathOf = (name: string) =>
    JSON.parse(app.read(`dist/${name}/signalconf.manifest.json`)).configs["~config"].basePath;
  expect(["shop", "admin"].map(basePathOf)).toEqual(["/shop/", "/admin/"]);
  expect(app.read("dist/shop/index.html")).toContain(`href="https://cdn.example/shop/config.json"`);
  expect(app.read("dist/admin/index.html")).toContain(`href="/admin/config.json"`);
  expect(app.exists("dist/server/signalconf.manifest.json")).toBe(false);

  app.write({ "dist/shop/config.json": { title: "Deployed" } });
  const { stdout } = await app.run(["node", "dist/server/index.js"], { CONFIG_DB_PASSWORD: "secret" });
  expect(stdout.trim()).toBe("Deployed secret");
});

test("a sensitive value in the public folder fails the build, and only its copy is removed", async () => {
  const app = rsbuildApp(
    {},
    {
      "signalconf.config.js": `export default { sensitive: ["db.password"] };`,
      "public/notes.txt": "planted-secret",
    },
  );
  const { code, output } = await app.attempt(["rsbuild", "build"], { CONFIG_DB_PASSWORD: "planted-secret" });
  expect(output).toMatch(/db\.password +is sensitive.* from dist\/notes\.txt/);
  expect(code).not.toBe(0);
  expect([app.exists("dist/notes.txt"), app.exists("public/notes.txt")]).toEqual([false, true]);
});

test("the dev server serves the document under its base, and an open page follows edits", async () => {
  const port = await freePort();
  const app = rsbuildApp(
    { server: { host: "127.0.0.1", port, strictPort: true, base: "/shop" } },
    { "public/config.json": { title: "Shop EU" }, ".env.development": "PUBLIC_REGION=first" },
  );
  await app.start(["rsbuild", "dev"]).waitFor(/built in/i);
  const tab = await browser.open(`http://127.0.0.1:${port}/shop/`);
  expect(await resultOf(tab)).toEqual({ title: "Shop EU", region: "first", retries: 2 });
  expect(await tab.getAttribute("link[rel=preload][as=fetch]", "href")).toBe("/shop/config.json");

  const shown = () => expect.poll(() => tab.evaluate("window.result"));
  app.write({ "config.json": { title: "Shop", region: "dev", retries: 3 } });
  await shown().toMatchObject({ retries: 3 });
  // Rsbuild restarts only for the files that it has loaded, so the first value is still in process.env.
  app.write({ ".env.development.local": "PUBLIC_REGION=second" });
  await shown().toMatchObject({ region: "second" });
  expect(app.exists("dist/signalconf.manifest.json")).toBe(false);
});
