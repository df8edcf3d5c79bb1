// What would break if a tool took unplugin's universal hooks in place of its own.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createApp } from "../support/app.ts";

const source = {
  "config.json": `{ "title": "Shop" }`,
  "main.js": `import config from "~config/promise";\nconfig.then(({ title }) => console.log(title));`,
};
const host = { host: "hosts/bundlers" };

const webpackLike = (from: string) => `import bundler from "${from}";
  const output = { path: process.cwd(), filename: "out.cjs" };
  bundler({ context: root, entry: "./main.js", mode: "none", target: "node", output, plugins }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  });`;

test.for([
  ["webpack", webpackLike("webpack")],
  ["rspack", webpackLike("@rspack/core")],
  [
    "esbuild",
    `import { build } from "esbuild";
    const outfile = process.cwd() + "/out.cjs";
    await build({ absWorkingDir: root, entryPoints: ["main.js"], bundle: true, platform: "node", outfile, plugins });`,
  ],
])("%s builds a folder from which signalconf does not resolve", async ([tool, build]) => {
  const root = mkdtempSync(join(tmpdir(), "signalconf-source-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [file, text] of Object.entries(source)) writeFileSync(join(root, file), text);
  await using app = createApp(
    {
      "build.js": `import signalconf from "signalconf/${tool}";
        const root = ${JSON.stringify(root)};
        const plugins = [signalconf()];
        ${build}`,
    },
    host,
  );
  await app.run(["node", "build.js"]);
  expect((await app.run(["node", "out.cjs"], { CONFIG_TITLE: "Deployed" })).stdout).toBe("Deployed\n");
});

test("one esbuild plugin serves a browser's build and a server's at the same time", async () => {
  await using app = createApp(
    {
      ...source,
      "build.js": `import signalconf from "signalconf/esbuild";
        import { build } from "esbuild";
        const shared = { entryPoints: ["main.js"], bundle: true, format: "esm", plugins: [signalconf()] };
        await Promise.all(["node", "browser"].map((platform) => build({ ...shared, platform, outdir: platform })));`,
    },
    host,
  );
  await app.run(["node", "build.js"]);
  expect((await app.run(["node", "node/main.js"], { CONFIG_TITLE: "Deployed" })).stdout).toBe("Deployed\n");
  const hasManifest = (folder: string) => app.exists(`${folder}/signalconf.manifest.json`);
  expect(["node", "browser"].map(hasManifest)).toEqual([false, true]);
});
