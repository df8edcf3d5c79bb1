import { attributeText, isFullUrl } from "@signalconf/core";
import type { Project } from "../project/project.ts";

/** The attributes of one link. */
export type PreloadLink = Record<"rel" | "as" | "href", string> & { crossorigin: string | true };

/**
 * Links that start the config requests of the modules `ids` along with their bundle. They need no script, so any
 * CSP allows them. `base` leads from the page to the app's base.
 */
export function preloadLinks(
  project: Project,
  ids: Iterable<string>,
  base: string,
  html: string,
): PreloadLink[] {
  const links = new Map<string, PreloadLink>();
  for (const id of ids) {
    const request = project.requestOf(id);
    for (const source of request?.name === "sharedStore" ? project.plan(request.search).sources : []) {
      // A link can send no headers and cannot omit cookies, and a browser reuses only an identical request.
      if (source.kind !== "fetch" || source.options.headers || source.options.credentials === "omit")
        continue;
      const href = hrefOf(source.url, base);
      // The page's author, or another instance of the plugin, may have added it.
      if (html.match(/<link\b[^>]*\bpreload\b[^>]*>/g)?.some((link) => link.includes(`href="${href}"`)))
        continue;
      const crossorigin = source.options.credentials === "include" ? "use-credentials" : true;
      links.set(href, { rel: "preload", as: "fetch", href, crossorigin });
    }
  }
  return [...links.values()];
}

function hrefOf(url: string, base: string): string {
  if (isFullUrl(url)) return url;
  if (isFullUrl(base)) return new URL(url, base).href;
  return url.startsWith("/") ? url : base + url;
}

const attribute = ([name, value]: [string, string | true]): string =>
  value === true ? name : `${name}="${attributeText(value)}"`;

/** A finished page with those links at the end of its head. */
export function withPreloads(project: Project, ids: Iterable<string>, base: string, html: string): string {
  const tags = preloadLinks(project, ids, base, html).map(
    (link) => `<link ${Object.entries(link).map(attribute).join(" ")}>`,
  );
  // The end of the head is optional in HTML, and may also stand in a comment or a script as text.
  const marks = [
    ...html.matchAll(/<!--[^]*?-->|<(script|style|title)\b[^]*?<\/\1\s*>|<\/head\s*>|<body\b/gi),
  ];
  const first = (pattern: RegExp): number | undefined => marks.find(([mark]) => pattern.test(mark))?.index;
  const at = first(/^<(\/head|body)/i) ?? first(/^<script/i) ?? html.length;
  return html.slice(0, at) + tags.join("") + html.slice(at);
}
