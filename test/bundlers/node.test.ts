import { expect } from "vitest";
import type { App } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { testEach } from "./each-tool.ts";
import { expected, SECRET } from "./fixture.ts";
import { env, setUp } from "./project.ts";
import { except, named, type Tool } from "./tools.ts";

async function run(app: App, { main = "dist/js/main.js" }: Tool, variables = {}) {
  return JSON.parse((await app.run([machineNode(), main], variables)).stdout);
}

testEach(except("Astro", "Vue CLI"))(
  "$name: a bundle for Node reads the environment when it runs",
  async (tool) => {
    const app = setUp(tool, { entry: "server", node: true });
    await app.run(tool.build, env);
    expect(Object.values(app.readAll("dist")).join()).not.toMatch(
      new RegExp(`${SECRET}-(file|variable|server)`),
    );
    expect(await run(app, tool)).toEqual({ ...expected("built"), password: `${SECRET}-default` });
    expect(await run(app, tool, { CONFIG_REGION: "eu", CONFIG_DB_PASSWORD: "deployed" })).toEqual({
      ...expected("eu"),
      password: "deployed",
    });
  },
);

testEach(named("Rollup 4", "Rollup 5"))(
  "$name: with no platform given, a bundle finds that it is in Node",
  async (tool) => {
    const app = setUp(tool, { entry: "node" });
    await app.run(tool.build, env);
    expect(app.read("dist/js/main.js")).not.toContain("password");
    app.write({ "dist/config.json": app.read("public/config.json") });
    app.delete("public");
    expect(await run(app, tool, { CONFIG_REGION: "eu" })).toEqual(expected("eu"));
  },
);

testEach(named("webpack", "Rspack"))("$name: a CommonJS config works on the machine's Node", async (tool) => {
  const app = setUp(tool, { entry: "node", node: true });
  const name = tool.name.toLowerCase();
  const build = `require("${tool.package}")(require("./${name}.config.cjs"), (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  })`;
  await app.run([machineNode(), "--input-type=commonjs", "-e", build], env);
  expect(await run(app, tool)).toEqual(expected("built"));
});
