import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";

const root = join(import.meta.dirname, "../..");
const read = (page: string) => readFileSync(join(root, page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

test("every link in the manual leads to a page and a heading", () => {
  const anchors = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].map(([link, file, anchor]) => ({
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

/** What a block may use without saying where it is from. */
const context = `
declare const { useConfig, useConfigStatus }: typeof import("~config/react");
declare const Suspense: typeof import("react").Suspense;
declare const Shop: () => null;
declare const app: import("vue").App;
declare const props: { path: "title" | "api.url" };`;

test("the code of the README and of the React and Vue pages compiles", async () => {
  const blocks = ["README.md", "docs/react.md", "docs/vue.md"].flatMap((page) =>
    [...read(page).matchAll(/^```(tsx?|vue)\n([^]*?)^```/gm)].map(([, language, text], index) => {
      const code = language === "vue" ? /<script.*?>([^]*?)<\/script>/.exec(text)![1] : text;
      return [`${page.replace(/\W/g, "-")}-${index}.tsx`, `${code}\nexport {};`];
    }),
  );
  expect(blocks.length).toBeGreaterThan(5);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    target: "es2022",
    jsx: "react-jsx",
    types: [],
  };
  await using app = createApp({
    ...Object.fromEntries(blocks),
    "config.json": { title: "Shop", theme: "light", api: { url: "/api", retries: 2 } },
    "context.d.ts": context,
    "tsconfig.json": { compilerOptions },
  });
  await app.run(["node", "node_modules/signalconf/dist/bin.js", "types"]);
  await app.run(["tsc"]);
});
