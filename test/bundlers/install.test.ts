import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { networkEnv } from "../support/as-user.ts";
import type { Files } from "../support/app.ts";
import { startProcess } from "../support/process.ts";
import { expected, fixture } from "./fixture.ts";
import { env } from "./project.ts";
import { except, tools } from "./tools.ts";

const testFolder = join(import.meta.dirname, "..");
// Outside the workspace, so that nothing is found by looking upward.
const app = mkdtempSync(join(tmpdir(), "signalconf-pnpm-"));
afterAll(() => rmSync(app, { recursive: true, force: true }));

function write(files: Files) {
  for (const [file, value] of Object.entries(files)) {
    mkdirSync(dirname(join(app, file)), { recursive: true });
    writeFileSync(join(app, file), typeof value === "string" ? value : JSON.stringify(value));
  }
}

async function run(command: string[], variables = {}, host = ".") {
  const PATH = [join(testFolder, host, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const { code, output, stdout } = await startProcess(command, app, { PATH, ...variables }).exited;
  expect(code, output).toBe(0);
  return stdout;
}

const installed = ({ host, package: name }: (typeof tools)[number]) =>
  join(testFolder, host, "node_modules", name);
const forNode = except("Astro", "Vue CLI", "Rollup 4");

beforeAll(async () => {
  const linked = forNode.map((tool) => [tool.package, `link:${installed(tool)}`]);
  const dependencies = { signalconf: `file:${inject("tarball")}`, ...Object.fromEntries(linked) };
  write({
    "package.json": { private: true, type: "module", dependencies },
    "pnpm-workspace.yaml": "hoist: false",
  });
  await run(["npx", "-y", "pnpm@12", "install", "--prefer-offline"], networkEnv);
  expect(readdirSync(join(app, "node_modules"))).not.toContain("defu");
});

test.for(forNode)("$name: generated imports resolve under pnpm's strict layout", async (tool) => {
  rmSync(join(app, "dist"), { recursive: true, force: true });
  write({ ...fixture(tool.prefix), ...tool.files({ entry: "server", node: true }) });
  await run(tool.build, env, tool.host);
  expect(JSON.parse(await run(["node", tool.main ?? "dist/js/main.js"]))).toMatchObject(expected("built"));
});

test("each plugin has types that fit its tool, from a module and from CommonJS", async () => {
  const types = {
    rollup: `import("rollup").Plugin`,
    rolldown: `import("rolldown").Plugin`,
    webpack: `import("webpack").WebpackPluginInstance`,
    rspack: `import("@rspack/core").RspackPluginInstance`,
    rsbuild: `import("@rsbuild/core").RsbuildPlugin`,
    esbuild: `import("esbuild").Plugin`,
    farm: `import("@farmfe/core").JsPlugin`,
  };
  const uses = Object.entries(types).map(
    ([name, type]) => `import ${name} from "signalconf/${name}";\n${name}({ dts: false }) satisfies ${type};`,
  );
  write({
    "uses.ts": uses.join("\n"),
    "uses.cts": `import signalconf = require("signalconf/webpack");\nsignalconf({ dts: false });\n// @ts-expect-error\nsignalconf({ dts: 1 });`,
    "alone.ts": [...Object.keys(types), "astro"].map((name) => `import "signalconf/${name}";`).join("\n"),
  });
  const tsc = ["tsc", "--noEmit", "--strict", "--module", "nodenext"];
  await run([...tsc, "--skipLibCheck", "uses.ts", "uses.cts"]);
  expect(await run([...tsc, "--listFiles", "alone.ts"])).not.toMatch(
    /node_modules\/(unplugin|vite|rollup|webpack)\//,
  );
});

test.for(tools)("the manual lists the version of $name that is tested", (tool) => {
  const { version } = JSON.parse(readFileSync(join(installed(tool), "package.json"), "utf8"));
  const manual = readFileSync(join(testFolder, "../docs/bundlers.md"), "utf8");
  const row = manual.split("\n").find((line) => line.startsWith(`| ${tool.name.replace(/ \d$/, "")} `));
  expect(row).toContain(version.replace(/\.\d+$/, ""));
});
