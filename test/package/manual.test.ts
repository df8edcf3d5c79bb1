import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { examplesOf, readPage, refusedFiles, root } from "../support/manual.ts";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

test("every link in the manual leads to a page and a heading", () => {
  const anchors = (page: string) =>
    [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = pages.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].map(([link, file, anchor]) => ({
      page,
      link,
      anchor,
      target: file ? join(dirname(page), file) : page,
    })),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(
    links.filter(
      ({ target, anchor }) =>
        !existsSync(join(root, target)) || (anchor && !anchors(target).includes(anchor)),
    ),
  ).toEqual([]);
});

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "preserve",
  moduleDetection: "force",
  target: "es2022",
  jsx: "react-jsx",
  types: [],
};

/** What the examples take for granted. */
const project = {
  "config.json": { title: "Shop", theme: "light", tenant: "", api: { url: "/api", retries: 2 } },
  "tsconfig.json": { compilerOptions },
  "App.tsx": "export const App = () => null;",
  "App.vue": "<template><main /></template>",
  "context.d.ts": `declare const Shop: () => null;
declare const app: import("vue").App;
declare const props: { path: "title" | "api.url" };`,
};

// The Nuxt page is compiled in nuxt/types.test.ts, which has Nuxt's generated types at hand.
test.for([
  {
    pages: ["README.md", "docs/react.md", "docs/vue.md", "docs/server-rendering.md", "docs/store.md"],
    host: ".",
    compiler: join(root, "test/hosts/nuxt4/node_modules/.bin/vue-tsc"),
  },
  { pages: ["docs/next.md"], host: "hosts/next", compiler: "tsc" },
])("the examples of $pages compile", async ({ pages, host, compiler }) => {
  const { files, misspelt } = examplesOf(pages);
  await using app = createApp({ ...project, ...files }, { host });
  await app.run(["node", "node_modules/signalconf/dist/bin.js", "types"]);
  const { output } = await app.attempt([compiler]);
  expect(refusedFiles(output), output).toEqual(misspelt);
});
