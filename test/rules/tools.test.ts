import { expect, test } from "vitest";
import { testEach } from "../bundlers/each-tool.ts";
import { deploy, env, resultOf, setUp } from "../bundlers/project.ts";
import { tools } from "../bundlers/tools.ts";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import { viteConfig } from "../vite/project.ts";

const { open } = useBrowser();

const staff = (title: string) => ({ name: "staff", when: { plan: "staff" }, values: { title } });
const options = { "signalconf.config.js": "export default { rules: true };" };

testEach(tools.filter(({ name }) => /^(webpack|esbuild)/.test(name)))(
  "$name: a browser applies built and deployed rules",
  async (tool) => {
    const app = setUp(tool, { entry: "rules", base: "/shop/" });
    app.write({
      ...options,
      "config.json": { title: "Shop", $rules: [staff("Built")] },
      "public/config.json": {},
      "src/rules.js": `import store from "~config/store";
store.ready.then(({ title }) => {
  store.setContext({ plan: "staff" });
  window.result = [title, store.get("title")];
});`,
    });
    await app.run(tool.build, env);
    const site = await deploy(app, tool);
    expect(await resultOf(await open(site.url))).toEqual(["Shop", "Built"]);
    app.write({ "dist/config.json": { $rules: [staff("Deployed")] } });
    expect(await resultOf(await open(site.url))).toEqual(["Shop", "Deployed"]);
  },
);

const everyone = { name: "everyone", percent: 100, values: { beta: true } };
const tested = {
  ...options,
  "config.json": { title: "Shop", beta: false, $test: { $rules: [staff("Tested"), everyone] } },
  "public/config.json": { $rules: [staff("Deployed")] },
};
const spec = `test("rules", () => {
  expect(config).toEqual({ title: "Shop", beta: false });
  expect(store.withContext({ id: "user-1", plan: "staff" }).current).toEqual({ title: "Tested", beta: true });
  expect(store.withContext({ plan: "staff" }).fork({ title: "Forked" }).get("title")).toBe("Forked");
});`;

test("Vitest has the rules of the $test block, and makes up no id", async () => {
  const imports = `import { expect, test } from "vitest";\nimport config from "~config";\nimport store from "~config/store";\n`;
  await using app = createApp({
    ...tested,
    "vite.config.js": viteConfig(),
    "node.test.js": imports + spec,
    "dom.test.js": `// @vitest-${"environment"} happy-dom\n${imports}${spec}`,
  });
  expect((await app.run(["vitest", "run"])).output).toMatch(/Tests +2 passed/);
});

test("Jest has them too", async () => {
  await using app = createApp(
    {
      ...tested,
      "package.json": { dependencies: { signalconf: "*" }, jest: { resolver: "signalconf/jest" } },
      "rules.test.js": `const config = require("~config").default;\nconst store = require("~config/store").default;\n${spec}`,
    },
    { host: "hosts/jest" },
  );
  const jest = [
    machineNode(),
    "../../node_modules/jest/bin/jest.js",
    `--cacheDirectory=${app.path("cache")}`,
  ];
  expect((await app.run(jest)).output).toMatch(/Tests: +1 passed/);
});
