import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, onTestFinished, test } from "vitest";

// Rules that need types would refuse a file that is not on disk.
const eslint = new ESLint({
  cwd: join(import.meta.dirname, "../.."),
  overrideConfig: [ts.configs.disableTypeChecked],
});

async function complaints(folder: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/src/example.ts` });
  return messages.map(({ message }) => message);
}

test.for([
  ["packages/core", "@preact/signals-core", "node:fs"],
  ["packages/core", "./merge.ts", "react"],
  ["packages/core", "@preact/signals-core", "@signalconf/node"],
  ["packages/react", "@signalconf/core", "@signalconf/node"],
  ["packages/vue", "vue", "../../core/src/merge.ts"],
  ["packages/node", "node:fs", "@signalconf/plugin"],
  ["packages/node", "@signalconf/core", "./../../plugin/src/plan.ts"],
  ["packages/react", "react", "./../../node/src/lazy.ts"],
  ["packages/plugin", "@signalconf/node", "signalconf/react"],
  ["packages/core", "defu", "confbox"],
  ["packages/inspector", "@signalconf/core", "node:fs"],
  ["packages/inspector", "./dom.ts", "@signalconf/node"],
  ["playground/react", "signalconf", "@signalconf/core"],
  ["test", "signalconf/vite", "../../packages/core/src/index.ts"],
])("%s may import %s but not %s", async ([folder, permitted, forbidden]) => {
  for (const form of [`import "NAME";`, `export * from "NAME";`, `await import("NAME");`]) {
    expect(await complaints(folder, form.replace("NAME", permitted))).toEqual([]);
    expect(await complaints(folder, form.replace("NAME", forbidden))).toEqual([
      expect.stringMatching(/may import|as a user does/),
    ]);
  }
});

/** A repository of these files alone, under the real one's rules. Paths start inside `packages`. */
function repository(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "boundaries-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const linter = new ESLint({
    cwd,
    overrideConfigFile: join(import.meta.dirname, "../../eslint.config.js"),
    overrideConfig: [ts.configs.disableTypeChecked],
  });
  const pathOf = (file: string) => join(cwd, "packages", file);
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(pathOf(file)), { recursive: true });
    writeFileSync(pathOf(file), code);
  }
  async function lint(file: string, code = files[file]) {
    const [{ messages }] = await linter.lintText(code, { filePath: pathOf(file) });
    return messages.map(({ message }) => message);
  }
  return { lint, pathOf };
}

const VALUE_FORMS = [
  `import "NAME";`,
  `import { type A } from "NAME"; export type B = A;`,
  `export * from "NAME";`,
  `export { a } from "NAME";`,
  `await import("NAME");`,
];
const TYPE_FORMS = [
  `import type { A } from "NAME"; export type B = A;`,
  `export type { A } from "NAME";`,
  `export type * from "NAME";`,
  `export type B = import("NAME").A;`,
];
const FORMS = [...VALUE_FORMS, ...TYPE_FORMS];

test.for([
  ["core/src/merge/a.ts", "../values/b.ts", "../store/b.ts", "not from store/"],
  ["core/src/values/a.ts", "./b.ts", "./../merge/b.ts", "not from merge/"],
  ["core/src/page/a.ts", "../values/b.ts", "../internal.ts", "not from an entry"],
  ["core/src/merge/deep/a.ts", "../b.ts", "../../store/deep/b.ts", "not from store/"],
  ["core/src/store/a.ts", "../merge/b.ts", "../unlisted/b.ts", "not from unlisted/"],
  ["env/src/fields/a.ts", "./b.ts", "../create/b.ts", "not from create/"],
  ["node/src/load/a.ts", "../files/b.ts", "../entries/b.ts", "not from entries/"],
  ["plugin/src/generate/a.ts", "../inputs/b.ts", "../vite/b.ts", "not from vite/"],
  ["server/src/overrides/a.ts", "../storage/b.ts", "../http/b.ts", "not from http/"],
  ["cli/src/client/a.ts", "../terminal/b.ts", "../commands/b.ts", "not from commands/"],
  ["nuxt/src/runtime/a.ts", "./b.ts", "../module/b.ts", "not from module/"],
  ["node/src/load/a.ts", "../files/b.ts", "../../../core/src/values/b.ts", "only from its own src"],
  ["node/src/index.ts", "./entries/b.ts", "../test/b.ts", "only from its own src"],
  ["node/src/index.ts", "./internal.ts", "..", "only from its own src"],
])("%s may import %s but not %s", async ([file, permitted, forbidden, reason]) => {
  const { lint } = repository();
  for (const form of FORMS) {
    expect(await lint(file, form.replace("NAME", permitted))).toEqual([]);
    expect(await lint(file, form.replace("NAME", forbidden))).toEqual([expect.stringContaining(reason)]);
  }
});

test.for(["core", "react"])("a new folder in %s is told where to be listed", async (name) => {
  expect(await repository().lint(`${name}/src/extras/a.ts`, `import "./b.ts";`)).toEqual([
    expect.stringContaining(`List "extras" in the row of ${name} in \`folders\` in eslint.config.js`),
  ]);
});

test("the inspector takes only types from the server, and nothing of Node's", async () => {
  const { lint } = repository();
  const lintForm = (form: string) => lint("inspector/src/a.ts", form.replace("NAME", "@signalconf/server"));
  for (const form of TYPE_FORMS) expect(await lintForm(form)).toEqual([]);
  for (const form of VALUE_FORMS)
    expect(await lintForm(form)).toEqual([expect.stringContaining("only types")]);
  expect(await lint("inspector/src/a.ts", "process.exit();")).toEqual([expect.stringContaining("process")]);
});

test.for(FORMS)("a cycle through %s is refused in each of its files", async (form) => {
  const { lint } = repository({
    "core/src/merge/a.ts": `import "./b.ts";`,
    "core/src/merge/b.ts": `import "./c.ts";`,
    "core/src/merge/c.ts": form.replace("NAME", "./a.ts"),
    "core/src/merge/outside.ts": `import "./a.ts";`,
  });
  expect(await lint("core/src/merge/a.ts")).toEqual([expect.stringContaining("a.ts → b.ts → c.ts → a.ts")]);
  expect(await lint("core/src/merge/c.ts")).toEqual([expect.stringContaining("c.ts → a.ts → b.ts → c.ts")]);
  expect(await lint("core/src/merge/outside.ts")).toEqual([]);
});

test("two ways to one file are no cycle, and neither is an import in generated code", async () => {
  const { lint } = repository({
    "react/src/a.ts": `import "./b.ts"; import "./c.ts";`,
    "react/src/b.ts": `import "./c.ts";`,
    "react/src/c.ts": 'export const code = `import "./a.ts";`;',
  });
  expect(await lint("react/src/a.ts")).toEqual([]);
});

test("a cycle is gone once the other file is saved without it", async () => {
  const { lint, pathOf } = repository({
    "react/src/a.ts": `import "./b.ts";`,
    "react/src/b.ts": `import "./a.ts";`,
  });
  utimesSync(pathOf("react/src/b.ts"), 0, 0);
  expect(await lint("react/src/a.ts")).toEqual([expect.stringContaining("Import cycle")]);
  writeFileSync(pathOf("react/src/b.ts"), "");
  expect(await lint("react/src/a.ts")).toEqual([]);
});
