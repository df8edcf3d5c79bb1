import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { emit } from "../../src/emit/emit.ts";
import { createProject } from "../project.ts";

export const fixture = join(import.meta.dirname, "../fixtures/built-v1");
const manifest = JSON.parse(readFileSync(join(fixture, "signalconf.manifest.json"), "utf8"));
export const page = `<!doctype html><title><script></title><!-- <script></script> --><script type="module" src="a.js"></script><link rel="preload" as="fetch" href="/config.json" crossorigin>`;

/** The output of a build, for the current test. */
export function built(files = {}, config = {}) {
  const configs = { "~config": { ...manifest.configs["~config"], ...config } };
  const { cwd, write, warnings } = createProject({
    "signalconf.manifest.json": { ...manifest, configs },
    "index.html": page,
    ...files,
  });
  const bytes = (name) => readFileSync(join(cwd, name));
  return {
    cwd,
    write,
    warnings,
    bytes,
    document: () => JSON.parse(bytes("config.json").toString()),
    all: () => Object.fromEntries(readdirSync(cwd).map((name) => [name, bytes(name).toString("latin1")])),
    run: (env = {}, options = {}) =>
      emit({ folder: cwd, env, warn: (message) => warnings.push(message), ...options }),
  };
}
