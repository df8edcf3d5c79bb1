import { attributeText, isFullUrl, rulesUrl } from "@signalconf/core";
import type { Project } from "../project/project.ts";
import { appMark } from "./app-mark.ts";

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
      const href = hrefOf(project.options.rules ? rulesUrl(source.url) : source.url, base);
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

/** A tag for the head of a page. */
export interface HeadTag {
  tag: "link" | "meta";
  attrs: Record<string, string | true>;
}

/** Those links and the app's mark, for a page that loads one of our modules. */
export function headTags(project: Project, ids: Iterable<string>, base: string, html: string): HeadTag[] {
  const loaded = [...ids].filter((id) => project.requestOf(id));
  const links = preloadLinks(project, loaded, base, html).map((attrs): HeadTag => ({ tag: "link", attrs }));
  const needsMark = loaded.length > 0 && !html.includes(`data-app="${project.app.ofBuild}"`);
  return needsMark ? [{ tag: "meta", attrs: appMark(project, base) }, ...links] : links;
}

/** A finished page with those tags at the end of its head. */
export function withPreloads(project: Project, ids: Iterable<string>, base: string, html: string): string {
  const tags = headTags(project, ids, base, html).map(
    ({ tag, attrs }) => `<${tag} ${Object.entries(attrs).map(attribute).join(" ")}>`,
  );
  // The end of the head is optional in HTML, and may also stand in a comment or a script as text.
  const marks = [
    ...html.matchAll(/<!--[^]*?-->|<(script|style|title)\b[^]*?<\/\1\s*>|<\/head\s*>|<body\b/gi),
  ];
  const first = (pattern: RegExp): number | undefined => marks.find(([mark]) => pattern.test(mark))?.index;
  const at = first(/^<(\/head|body)/i) ?? first(/^<script/i) ?? html.length;
  return html.slice(0, at) + tags.join("") + html.slice(at);
}
