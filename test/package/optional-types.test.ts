import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { root } from "../support/manual.ts";

const compilerOptions = { strict: true, noEmit: true, module: "preserve", target: "es2022", types: [] };

const use = (from: string, read: string) => `import { useConfig } from "~config/${from}";
import config from "~config";
import store from "~config/store";
config.title satisfies string;
store.get("title") satisfies string;
${read};
// @ts-expect-error
useConfig("titel");`;

test.for([
  { installed: [], code: use("react", `useConfig("title") satisfies string`) },
  { installed: ["@types/react"], code: use("react", `useConfig("title") satisfies string`) },
  { installed: ["vue", "react"], code: use("vue", `useConfig("title").value satisfies string | undefined`) },
])("generated types compile without skipLibCheck beside $installed alone", async ({ installed, code }) => {
  await using app = createApp({
    "config.json": { title: "Shop" },
    "config.server.json": { secret: "" },
    "tsconfig.json": { compilerOptions },
    "use.ts": code,
  });
  await app.run(["node", "node_modules/signalconf/dist/bin.js", "types"]);
  await expectToCompile(app, installed);
});

test.for([
  ["web", "server"],
  ["server", "web"],
])("signalconf/openfeature compiles without skipLibCheck beside the %s SDK alone", async ([own, other]) => {
  const types = own === "server" ? ["node"] : [];
  await using app = createApp({
    "tsconfig.json": { compilerOptions: { ...compilerOptions, types } },
    "use.ts": `import { OpenFeature } from "@openfeature/${own}-sdk";
import { createConfigStore } from "signalconf";
import { ${own}Provider } from "signalconf/openfeature";
const provider = ${own}Provider(createConfigStore({ sources: [{ title: "Shop" }] }));
OpenFeature.setProvider(provider);
// @ts-expect-error
provider.resolveStringEvaluations;
// @ts-expect-error
${own}Provider({ title: "Shop" });
// @ts-expect-error
import "@openfeature/${other}-sdk";`,
  });
  await expectToCompile(
    app,
    [`@openfeature/${own}-sdk`],
    "test/hosts/openfeature",
    types.map((name) => `@types/${name}`),
  );
});

/** Runs tsc outside the repository, where no folder above has a package that the app lacks. */
async function expectToCompile(app: App, installed: string[], host = "test", ofRoot: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), "signalconf-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(app.dir, folder, { recursive: true });
  function link(name: string, from: string) {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(join(root, from, "node_modules", name)), path);
  }
  for (const name of ["@preact/signals-core", "@standard-schema/spec", ...ofRoot]) link(name, ".");
  for (const name of installed) link(name, host);
  expect(await app.attempt(["tsc", "-p", folder])).toMatchObject({ code: 0, output: "" });
}
