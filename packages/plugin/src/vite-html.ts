import { posix } from "node:path";
import { isFullUrl } from "@signalconf/core";
import type { HtmlTagDescriptor, IndexHtmlTransformContext } from "vite";
import type { Project } from "./project.ts";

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

/** Links that start a page's config requests along with its bundle. They need no script, so any CSP allows them. */
export function preloadTags(
  project: Project,
  base: string,
  html: string,
  page: IndexHtmlTransformContext,
): HtmlTagDescriptor[] {
  const fromPage = base === "./" ? `${posix.relative(posix.dirname(page.path), "/") || "."}/` : base;
  const tags = new Map<string, HtmlTagDescriptor>();
  for (const id of modulesOf(page)) {
    const request = project.requestOf(id);
    for (const source of request?.name === "engine" ? project.plan(request.search).sources : []) {
      // A link can send no headers and cannot omit cookies, and a browser reuses only an identical request.
      if (source.kind !== "fetch" || source.options.headers || source.options.credentials === "omit")
        continue;
      const { url } = source;
      const href = isFullUrl(url)
        ? url
        : isFullUrl(base)
          ? new URL(url, base).href
          : url.startsWith("/")
            ? url
            : fromPage + url;
      // The page's author, or another instance of the plugin, may have added it.
      if (html.match(/<link\b[^>]*\bpreload\b[^>]*>/g)?.some((link) => link.includes(`href="${href}"`)))
        continue;
      const crossorigin = source.options.credentials === "include" ? "use-credentials" : true;
      tags.set(href, {
        tag: "link",
        attrs: { rel: "preload", as: "fetch", href, crossorigin },
        injectTo: "head",
      });
    }
  }
  return [...tags.values()];
}
