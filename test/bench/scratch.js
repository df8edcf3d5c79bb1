import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "vite";

export const scratch = join(import.meta.dirname, ".tmp");

/** A folder with these files. Anything but text is written as JSON. */
export function project(name, files) {
  const root = join(scratch, name);
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), typeof content === "string" ? content : JSON.stringify(content));
  }
  return root;
}

export const page = (script) =>
  `<!doctype html><html><head><link rel="icon" href="data:,"></head><body><script type="module" src="${script}"></script></body></html>`;

export const viteBuild = (root, config = {}) =>
  build({ root, configFile: false, logLevel: "error", resolve: { dedupe: ["react", "vue"] }, ...config });
