import type { HtmlTagDescriptor, IndexHtmlTransformContext } from "vite";
import { pathToRoot } from "../output/output-root.ts";
import { preloadLinks } from "../output/preload.ts";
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

/** Links that start a page's config requests along with its bundle. */
export function preloadTags(
  project: Project,
  base: string,
  html: string,
  page: IndexHtmlTransformContext,
): HtmlTagDescriptor[] {
  const fromPage = base === "./" ? pathToRoot(page.path.replace(/^\//, "")) : base;
  return preloadLinks(project, modulesOf(page), fromPage, html).map((attrs) => ({
    tag: "link",
    attrs,
    injectTo: "head",
  }));
}
