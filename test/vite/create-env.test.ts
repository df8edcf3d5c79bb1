import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { deploy, failedBuild, page, startVite } from "./project.ts";

const { open } = useBrowser();

const withEnv = (options: string) => `import signalconf from "signalconf/vite";
import { field } from "signalconf/env";
import { definition } from "./definition.js";
export default { plugins: [signalconf(${options})] };`;

const files = {
  "config.json": {},
  ".env": "VITE_PORT=81\nVITE_BETA=off\nREGION=eu\nTOKEN=hunter2-hunter2\n",
  "definition.js": `import { field } from "signalconf/env";
export const definition = {
  server: { TOKEN: field.string({ sensitive: true }), DB: field.url({ sensitive: true, default: "pg://localhost/dev" }), REGION: field.enum(["eu", "us"]) },
  client: { VITE_PORT: field.port(), VITE_BETA: field.boolean(), VITE_NAME: field.string({ default: "Shop" }), VITE_LINK: field.url({ optional: true }) },
};`,
  "vite.config.js": withEnv(`{ env: definition, publicKeys: ["REGION"] }`),
  "index.html": page().replace("</head>", "<title>%VITE_NAME% %VITE_BETA% %REGION%</title></head>"),
  "main.js": `import { createViteEnv } from "signalconf/env";
import { definition } from "./definition.js";
window.env = await createViteEnv(definition);
console.log(window.env);
window.meta = [import.meta.env.VITE_PORT, import.meta.env.VITE_BETA, import.meta.env.REGION, "TOKEN" in import.meta.env];`,
};

async function expectValues(url: string) {
  const tab = await open(url);
  await expect.poll(() => tab.evaluate("window.meta")).toEqual([81, false, "eu", false]);
  expect(await tab.title()).toBe("Shop false eu");
  expect(await tab.evaluate("JSON.stringify(env)")).toBe(
    '{"VITE_PORT":81,"VITE_BETA":false,"VITE_NAME":"Shop"}',
  );
  await expect(tab.evaluate("env.TOKEN")).rejects.toThrow("is a server variable");
  expect(tab.errors).toEqual([]);
}

test("a build has converted values in code and HTML, their types, and no secret", async () => {
  await using built = await deploy(files);
  await expectValues(built.site.url);
  expect(Object.values(built.app.readAll("dist")).join()).not.toContain("hunter2");
  const types = built.app.read("signalconf.d.ts");
  expect(types).toContain('declare module "~config"');
  expect(types).toContain(`interface ImportMetaEnv {
  readonly "REGION": "eu" | "us";
  readonly "VITE_PORT": number;
  readonly "VITE_BETA": boolean;
  readonly "VITE_NAME": string;
  readonly "VITE_LINK"?: string;
}`);
});

test("dev has the same values, and does not start with a bad one", async () => {
  await using app = createApp(files);
  const { code, output } = await app.attempt(["vite", "--host=127.0.0.1"], { VITE_PORT: "many" });
  expect([code, output]).toEqual([1, expect.stringContaining('expected a port, got "many"')]);
  await expectValues((await startVite(app)).url);
});

test.for([
  [`{ env: field.object({ VITE_BETA: field.port() }) }`, "from VITE_BETA (.env:2)"],
  [`{ env: { client: field.object({ VITE_BETA: field.port() }) } }`, "from VITE_BETA (.env:2)"],
  [`{ env: definition, publicKeys: ["TOKEN"] }`, "is sensitive, so it cannot be public"],
  [`{ env: field.object({ VITE_PORT: field.port({ sensitive: true }) }) }`, "must stay on the server"],
])("%s stops a build", async ([options, message]) => {
  const output = await failedBuild({ ...files, "vite.config.js": withEnv(options) });
  expect(output).toContain(message);
  expect(output).not.toContain("hunter2");
});

test("a sensitive variable in client output fails the build", async () => {
  const output = await failedBuild({ ...files, "main.js": `console.log("hunter2-hunter2");` });
  expect(output).toMatch(/TOKEN +is sensitive, and its value is in output/);
  expect(output).not.toContain("hunter2");
});

test("another bundler says that it does not take the option", async () => {
  await using app = createApp(files);
  const code = `(await import("signalconf/rollup")).default({ env: (await import("./definition.js")).definition })`;
  expect((await app.run(["node", "--input-type=module", "-e", code])).output).toContain(
    "Only Vite can take the `env` option",
  );
});

test("a bad edit of .env shows the overlay, also after a reload, and mending it clears that", async () => {
  await using app = createApp(files);
  const tab = await open((await startVite(app)).url);
  await expect.poll(() => tab.evaluate("window.meta?.[0]")).toBe(81);
  const message = tab.locator("vite-error-overlay .message-body");

  app.write({ ".env": files[".env"].replace("81", "many").replace("=eu", "=hunter3") });
  await expect
    .poll(() => message.textContent())
    .toContain('expected a port, got "many"   from VITE_PORT (.env:1)');
  await tab.reload();
  await expect.poll(() => message.textContent()).toContain("REGION");
  expect(await message.textContent()).not.toContain("hunter");

  app.write({ ".env": files[".env"].replace("81", "82") });
  await tab.waitForFunction("window.meta?.[0] === 82");
  expect(await tab.locator("vite-error-overlay").count()).toBe(0);
});

test.for([
  ["the plugin", "{ plugins: [signalconf()] }"],
  ["ssr.noExternal", `{ ssr: { noExternal: ["signalconf"] } }`],
])(
  "with %s, createViteEnv sees import.meta.env in server code, in dev and in a build",
  async ([, config]) => {
    await using app = createApp({
      "config.json": {},
      ".env": "VITE_PORT=81",
      "vite.config.js": `import signalconf from "signalconf/vite";\nexport default ${config};`,
      "server.js": `import { ConfigError } from "signalconf";
import * as all from "signalconf/env";
const { createViteEnv, field } = all;
const env = createViteEnv({
  server: { REGION: field.string() },
  client: { VITE_PORT: field.port({ default: 1 }) },
  shared: { SSR: field.boolean() },
});
console.log(JSON.stringify([env, all.ConfigError === ConfigError]));`,
      "dev.js": `import { createServer } from "vite";
const vite = await createServer({ server: { middlewareMode: true, ws: false } });
await vite.ssrLoadModule("/server.js");
await vite.close();`,
    });
    await app.run(["vite", "build", "--ssr", "server.js"]);
    for (const script of ["dev.js", "dist/server.js"])
      expect((await app.run(["node", script], { REGION: "eu" })).stdout).toContain(
        '[{"REGION":"eu","VITE_PORT":81,"SSR":true},true]',
      );
  },
);
