import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pages, readPage, root } from "../support/manual.ts";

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
