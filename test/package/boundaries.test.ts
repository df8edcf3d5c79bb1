import { join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";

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
