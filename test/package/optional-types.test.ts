import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createApp } from "../support/app.ts";
import { root } from "../support/manual.ts";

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
  const compilerOptions = { strict: true, noEmit: true, module: "preserve", target: "es2022", types: [] };
  await using app = createApp({
    "config.json": { title: "Shop" },
    "config.server.json": { secret: "" },
    "tsconfig.json": { compilerOptions },
    "use.ts": code,
  });
  await app.run(["node", "node_modules/signalconf/dist/bin.js", "types"]);

  // Outside the repository, where no folder above has React or Vue.
  const folder = mkdtempSync(join(tmpdir(), "signalconf-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(app.dir, folder, { recursive: true });
  function link(name: string, from: string) {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(join(root, from, "node_modules", name)), path);
  }
  for (const name of ["@preact/signals-core", "@standard-schema/spec"]) link(name, ".");
  for (const name of installed) link(name, "test");
  expect(await app.attempt(["tsc", "-p", folder])).toMatchObject({ code: 0, output: "" });
});
