import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import signalconf from "signalconf/vite";
import { project, viteBuild } from "./scratch.js";

const STATIC = "signalconf, static ~config";
const ENTRIES = {
  "signalconf, React": `export * from "~config/react";`,
  "signalconf, Vue": `export * from "~config/vue";`,
  "signalconf, React and the store": `export * from "~config/react"; export { default } from "~config/store";`,
  [STATIC]: `export { default } from "~config";`,
  SWR: `export { default } from "swr";`,
  "OpenFeature React": `export { OpenFeature, OpenFeatureProvider, useFlag } from "@openfeature/react-sdk";`,
  "Unleash React": `export { FlagProvider, useFlag } from "@unleash/proxy-client-react";`,
  "TanStack Query": `export { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";`,
};

const sizeOf = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules")
    .reduce(
      (sum, entry) =>
        sum +
        (entry.isDirectory() ? sizeOf(join(folder, entry.name)) : statSync(join(folder, entry.name)).size),
      0,
    );

/** The folders of all that installing the package in `folder` brings. */
function dependenciesOf(folder, found = new Set()) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const lookups = createRequire(join(folder, "package.json")).resolve.paths("any");
  for (const name of Object.keys(dependencies)) {
    const path = realpathSync(lookups.map((modules) => join(modules, name)).find(existsSync));
    if (!found.has(path)) dependenciesOf(path, found.add(path));
  }
  return [...found];
}

export async function run(table) {
  const rows = [];
  for (const [name, code] of Object.entries(ENTRIES)) {
    const root = project("bytes", { "main.js": code, "config.json": { title: "Shop" } });
    const rolldownOptions = {
      input: join(root, "main.js"),
      external: /^(react|vue)(\/|$)/,
      preserveEntrySignatures: "strict",
    };
    const { output } = await viteBuild(root, {
      plugins: [signalconf({ dts: false, ...(name === STATIC && { fetch: false }) })],
      build: { write: false, rolldownOptions },
    });
    rows.push({
      library: name,
      bytes: gzipSync(output.map((chunk) => chunk.code ?? "").join(""), { level: 9 }).length,
    });
  }
  const peer = rows.find(({ library }) => library === "SWR");
  table(
    "Browser bytes in gzip, framework external",
    rows.map((row) => ({ ...row, "÷ SWR": row.bytes / peer.bytes })),
  );

  const ours = join(import.meta.dirname, "../..");
  const folders = dependenciesOf(ours);
  const own = sizeOf(join(ours, "dist"));
  table("Installed size", [
    {
      "own MB": own / 1e6,
      dependencies: folders.length,
      "their MB": folders.reduce((sum, path) => sum + sizeOf(path), 0) / 1e6,
    },
  ]);
}
