import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { type App, createApp } from "../support/app.ts";
import {
  type Block,
  blocksOf,
  fileName,
  pages,
  refusedFiles,
  root,
  withMisspeltCopies,
} from "../support/manual.ts";

const blocks = pages.flatMap((page) => blocksOf(page));

const COMPILED = ["ts", "tsx", "js", "jsx", "vue", "svelte"];

const parsers: Record<string, (code: string) => unknown> = {
  json: JSON.parse,
  yaml(code) {
    const [error] = parseAllDocuments(code).flatMap(({ errors }) => errors);
    if (error) throw error;
  },
};

/** The only blocks that are neither compiled nor parsed here, each with the reason. */
const UNCHECKED = {
  sh: "commands, which need a project and often a running service",
  console: "the guide's commands with their output, which guide.test.ts runs",
  text: "what a program prints",
  html: "markup with no script to compile",
  nginx: "only nginx can read it, which the tests in deploy/ run",
  dockerfile: "only a container builder can read it",
};

/** Blocks that cannot be checked as they stand, known by their text, each with what it lacks. */
const FRAGMENTS: { reason: string; text: RegExp; complete: (code: string) => string }[] = [
  {
    reason: "an entry among the plugins of a Vite config",
    text: /^signalconf\(/m,
    complete: (code) => `import signalconf from "signalconf/vite"; ${code}`,
  },
  {
    reason: "the first line of Next's proxy function",
    text: /^if .*request\.nextUrl/,
    complete: (code) =>
      `/** @param {import("next/server").NextRequest} request */ function proxy(request) { ${code} }`,
  },
  {
    reason: "signalconf.config.ts, to which nothing gives a type",
    text: /^export default \{ dts:/,
    complete: (code) => code.replace("export default", 'const options: import("signalconf/vite").Options ='),
  },
  {
    reason: "Jest's config, to which nothing gives a type",
    text: /^\/\/ jest\.config/,
    complete: (code) => code.replace("module.exports", '/** @type {import("jest").Config} */ const config'),
  },
  {
    reason: "JavaScript, which has no type arguments and no `!`",
    text: /^\/\/ (express|fastify)\.js/,
    complete: (code) =>
      code
        .replace(/^const .* await loadConfig/m, "/** @type {ServerStore} */ $&")
        .replace("store.current", "/** @type {ServerStore['proxy']} */ ($&)"),
  },
];

const completed = (block: Block): Block => ({
  ...block,
  code: FRAGMENTS.find(({ text }) => text.test(block.code))?.complete(block.code) ?? block.code,
});

function projectOf({ page, language, code }: Block) {
  // A declaration would change the types of the other examples, and require() needs Node's rules for modules.
  if (/^declare (module|global)|^module\.exports/m.test(code)) return "nodenext";
  if (language === "svelte" || page === "docs/sveltekit.md") return "sveltekit";
  if (page === "docs/nuxt.md" || /defineNuxt|defineEventHandler/.test(code)) return "nuxt";
  return "plain";
}

function examplesFor(project: ReturnType<typeof projectOf>, place = fileName) {
  const own = blocks.filter((block) => COMPILED.includes(block.language) && projectOf(block) === project);
  expect(own).not.toEqual([]);
  return withMisspeltCopies(own.map(completed), place);
}

/** The config that the examples take for granted. */
const config = {
  "config.json": {
    title: "Shop",
    theme: "light",
    tenant: "",
    pageSize: 20,
    api: { url: "/api", retries: 2 },
    checkout: { flow: "classic" },
  },
  "config.server.json": { db: { host: "", port: 5432, password: "" } },
};

/** The reader's own code, which the examples call. */
const ownCode = {
  "App.tsx": "export const App = () => null;",
  "App.vue": "<template><main /></template>",
  "session.server.ts": "export const contextOf = async (request: Request) => ({ id: request.url });",
  "own.d.ts": `declare const Shop: () => null;
declare const app: import("vue").App;
declare const props: { path: "title" | "api.url" };
declare function connect(...settings: (string | number)[]): void;
type ServerStore = import("signalconf").ConfigStore<{ port: number; greeting: string }>;`,
  "decorated.d.ts": `import "fastify";
declare module "fastify" {
  interface FastifyInstance { config: ServerStore["proxy"] }
}`,
};

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  experimentalDecorators: true,
  module: "preserve",
  moduleDetection: "force",
  target: "es2022",
  jsx: "react-jsx",
  types: ["node"],
};

const vueTsc = join(root, "test/hosts/nuxt4/node_modules/.bin/vue-tsc");
const writeTypes = ["node", "node_modules/signalconf/dist/bin.js", "types"];

/** Gives one app the libraries of several workspace members, so that one compiler run serves them all. */
function linkLibraries(app: App, members: string[]) {
  for (const member of members) {
    const { devDependencies } = JSON.parse(readFileSync(join(root, member, "package.json"), "utf8"));
    for (const name of Object.keys(devDependencies)) {
      const link = app.path("node_modules", name);
      if (existsSync(link)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(root, member, "node_modules", name)), link, "junction");
    }
  }
}

/** JavaScript has no annotations, so a parameter without a type is no fault there. */
const UNTYPED_PARAMETER = /^\S+\.jsx?\(\d+,\d+\): error TS(7006|7031):.*\n/gm;

async function expectRefused(app: App, command: string[], misspelt: string[]) {
  const output = (await app.attempt(command)).output.replace(UNTYPED_PARAMETER, "");
  expect(refusedFiles(output), output).toEqual(misspelt);
}

test("blocks are found in lists and quotations, with any fence and with no language", () => {
  const text =
    "- a\n\n  ```ts title\n  if (a)\n    b;\n  ```\n\n> ~~~\n> c\n> ~~~\n\n````md\n```\n````\n\n```js\nd\n";
  expect(blocksOf("page", text)).toMatchObject([
    { line: 3, language: "ts", code: "if (a)\n  b;\n" },
    { line: 8, language: "", code: "c\n" },
    { line: 12, language: "md", code: "```\n" },
    { line: 16, language: "js", code: "d\n" },
  ]);
});

test("every block is compiled, parsed, or in a language that is named as unchecked", () => {
  const known = [...COMPILED, ...Object.keys(parsers), ...Object.keys(UNCHECKED)];
  expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
  const scripts = /<script(?![^>]*(type="application\/json"|src=))/;
  expect(blocks.filter(({ language, code }) => language === "html" && scripts.test(code))).toEqual([]);
});

test.for(FRAGMENTS)("the manual still has a block that is $reason", ({ text }) => {
  expect(blocks.filter(({ code }) => text.test(code))).not.toEqual([]);
});

test.for(Object.keys(parsers))("every %s block parses", (language) => {
  const own = blocks.filter((block) => block.language === language);
  expect(own).not.toEqual([]);
  for (const { page, line, code } of own) {
    expect.soft(() => parsers[language](code), `${page}:${line}`).not.toThrow();
    expect.soft(() => parsers[language](`${code}]`), `${page}:${line} with a stray bracket`).toThrow();
  }
});

test("the examples that need no framework's generated types compile", async () => {
  const { files, misspelt } = examplesFor("plain");
  await using app = createApp({ ...config, ...ownCode, ...files, "tsconfig.json": { compilerOptions } });
  await app.run(writeTypes);
  const hosts = ["next", "react-router", "astro", "bundlers", "servers", "openfeature", "pwa"];
  linkLibraries(app, ["test", ...hosts.map((host) => `test/hosts/${host}`), "packages/react"]);
  await expectRefused(app, [vueTsc], misspelt);
});

test("the examples in CommonJS compile, and those that declare types take effect", async () => {
  const { files, misspelt } = examplesFor("nodenext", (block, suffix) =>
    fileName(block, suffix).replace(/\.js$/, ".cjs"),
  );
  await using app = createApp({
    ...config,
    ...files,
    "tsconfig.json": { compilerOptions: { ...compilerOptions, module: "nodenext" } },
    "use.ts": `import type { ConfigContext } from "signalconf";
import config from "signalconf/file/awaited";
config.title satisfies string;
({ plan: "staff" }) satisfies ConfigContext;`,
  });
  linkLibraries(app, ["test/hosts/jest"]);
  await expectRefused(app, ["tsc"], misspelt);
});

test("the examples for Nuxt compile", async () => {
  const { files, misspelt } = examplesFor("nuxt", (block, suffix) => `examples/${fileName(block, suffix)}`);
  await using app = createApp(
    {
      ...config,
      ...files,
      "nuxt.config.ts": `export default defineNuxtConfig({ modules: ["signalconf/nuxt"], signalconf: { rules: true } });`,
      "examples/own.d.ts": `declare function findUser(event: object): Promise<{ id: string; plan: string } | undefined>;`,
      // This project of Nuxt's has the types of the app, the server and the config file at once.
      "tsconfig.json": {
        extends: "./.nuxt/tsconfig.json",
        compilerOptions: { checkJs: true, types: ["node"] },
        include: [".nuxt/nuxt.d.ts", ".nuxt/nuxt.node.d.ts", "examples"],
      },
    },
    { host: "hosts/nuxt4" },
  );
  await app.run(["nuxt", "prepare"], { NUXT_TELEMETRY_DISABLED: "1" });
  await expectRefused(app, [vueTsc], misspelt);
});

/** SvelteKit types a file by its path, which an example names in its first line. */
function svelteKitPath(block: Block, suffix: string) {
  const path = /^(?:<!--|\/\/) (src\/[^\s,]+)/.exec(block.code)?.[1];
  if (!path) return `src/${fileName(block, suffix)}`;
  return suffix ? path.replace(/^src(\/routes)?/, `$&/copy${suffix}`) : path;
}

test("the examples for SvelteKit compile", async () => {
  const { files, misspelt } = examplesFor("sveltekit", svelteKitPath);
  await using app = createApp(
    {
      ...config,
      ...files,
      "svelte.config.js": "export default {};",
      "src/app.html": "%sveltekit.head% %sveltekit.body%",
      "tsconfig.json": {
        extends: "./.svelte-kit/tsconfig.json",
        compilerOptions: { strict: true, skipLibCheck: true, allowJs: true, checkJs: true },
      },
    },
    { host: "hosts/sveltekit" },
  );
  await app.run([...writeTypes, "--out", "src/signalconf.d.ts"]);
  await app.run(["svelte-kit", "sync"]);
  const { output } = await app.attempt(["svelte-check", "--output", "machine"]);
  const refused = new Set(output.match(/(?<=(ERROR|WARNING) ")[^"]+/g));
  expect([...refused].sort(), output).toEqual(misspelt);
});
