import type { HtmlTagDescriptor, IndexHtmlTransformContext } from "vite";
import { appMark } from "../output/app-mark.ts";
import { pathToRoot } from "../output/output-root.ts";
import { headTags } from "../output/preload.ts";
import type { Project } from "../project/project.ts";

/** The modules that a built page loads, at once or later. */
function modulesOf({ chunk, bundle }: IndexHtmlTransformContext): string[] {
  const chunks = new Set(chunk && [chunk]);
  for (const { imports, dynamicImports } of chunks)
    for (const name of [...imports, ...dynamicImports]) {
      const imported = bundle?.[name];
      if (imported?.type === "chunk") chunks.add(imported);
    }
  return [...chunks].flatMap(({ moduleIds }) => moduleIds);
}

/** Links that start a page's config requests along with its bundle, and the mark of its app. */
export function preloadTags(
  project: Project,
  base: string,
  html: string,
  page: IndexHtmlTransformContext,
): HtmlTagDescriptor[] {
  const fromPage = base === "./" ? pathToRoot(page.path.replace(/^\//, "")) : base;
  // In development nobody knows which modules a page will load.
  if (page.server) return [{ tag: "meta", attrs: appMark(project, base), injectTo: "head" }];
  return headTags(project, modulesOf(page), fromPage, html).map((tag) => ({ ...tag, injectTo: "head" }));
}
