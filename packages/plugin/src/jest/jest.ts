import { readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { originOf, writeModuleFile } from "./module-files.ts";
import { createTestProject, type TestProject } from "./test-project.ts";

/** The part of what Jest gives a resolver that we use. */
interface ResolverOptions {
  basedir: string;
  rootDir?: string;
  conditions?: string[];
  defaultResolver(path: string, options: ResolverOptions): string;
}

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url)) + sep;
const GLOBALS = join(OWN_FOLDER, "internal-jsdom.js");
const IMPORT_GLOBALS = `import { structuredClone, TextDecoder, TextEncoder } from "signalconf/internal/jsdom";`;

const isOwn = (path: string): boolean => (path + sep).startsWith(OWN_FOLDER);

const projects = new Map<string, TestProject>();

function projectAt(rootDir: string): TestProject {
  if (!projects.has(rootDir)) projects.set(rootDir, createTestProject(rootDir));
  return projects.get(rootDir)!;
}

/** Jest's resolver for the `~config` imports, and for this package in CommonJS tests: set `resolver: "signalconf/jest"`. */
export function sync(specifier: string, options: ResolverOptions): string {
  const { basedir, rootDir, conditions } = options;
  // Without conditions, Jest is looking for a module that it runs itself, such as a transformer.
  if (!rootDir || !conditions) return options.defaultResolver(specifier, options);
  const { root, codeOf } = projectAt(rootDir);
  const isEsm = conditions.includes("import");
  const generated = codeOf(specifier);
  if (generated) return writeModuleFile(root, join(root, generated.name), generated.code, isEsm);

  const origin = isOwn(basedir) ? basedir : originOf(basedir);
  // Under jsdom, "browser" leads to ES modules of our dependencies.
  const fromOurs = origin && {
    basedir: origin,
    conditions: [...conditions.filter((name) => name !== "browser"), "node"],
  };
  const path = options.defaultResolver(specifier, { ...options, ...fromOurs });
  const rewrite = (head = ""): string =>
    writeModuleFile(root, path, head + readFileSync(path, "utf8"), isEsm);
  if (isOwn(path) && path.endsWith(".js")) return rewrite(path === GLOBALS ? "" : IMPORT_GLOBALS);
  // Some of our parsers are published only as ES modules.
  return origin && !isEsm && path.endsWith(".mjs") ? rewrite() : path;
}
