import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../project.ts";
import { built } from "./built.ts";

const reader = `import { publicFolderSource } from "signalconf/internal/node";`;

/** Runs `emit` on a build that lies at `folder` among `files`. */
async function emitAt(folder: string, files: Record<string, string>) {
  const [site, { cwd }] = [built(), createProject(files)];
  cpSync(site.cwd, join(cwd, folder), { recursive: true });
  await site.run({ CONFIG_TITLE: "US" }, { folder: join(cwd, folder) });
  return site.warnings;
}

test.for([
  ["build/client", { "build/handler.js": "", "build/env.js": "", "build/server/index.js": "" }],
  [".next/static", { ".next/BUILD_ID": "", ".next/server/app.js": "" }],
  ["build/client/shop", { "build/handler.js": "", "build/adapter-node.js": "" }],
  [".output/public", { ".output/nitro.json": "", ".output/server/index.mjs": "" }],
  [".vercel/output/static/shop", { ".vercel/output/functions/_render.func/entry.mjs": reader }],
  [".amplify-hosting/static", { ".amplify-hosting/compute/default/index.mjs": reader }],
  ["build", { ".netlify/server/index.js": reader }],
  ["dist", { "dist/_worker.js/index.js": reader }],
] as const)("%s is refused beside its server", async ([folder, files]) => {
  await expect(emitAt(folder, files)).rejects.toThrow("set the variables when that server starts");
});

test.for([
  [".output/public", { ".output/nitro.json": "" }],
  [".vercel/output/static", { ".vercel/output/functions/api.func/index.js": "export default () => {};" }],
  ["build", { ".svelte-kit/output/server/index.js": reader }],
  ["client/dist", { "server/index.js": reader }],
  ["public", { "server/index.mjs": reader }],
] as const)("%s is static, whatever lies beside it", async ([folder, files]) => {
  expect(await emitAt(folder, files)).toEqual([]);
});

test("a server that reads the document when it starts is named", async () => {
  expect(await emitAt("build/client", { "build/server/index.js": reader })).toEqual([
    expect.stringMatching(/build.server reads config\.json when it starts: restart it/),
  ]);
});
