import { rulesUrl, scriptText, type Tree } from "@signalconf/core";
import { startTags } from "./html-tags.ts";

/** ASCII alone, so that it reads the same in a page of any encoding, and nothing that could end the script. */
const asciiScript = (values: Tree): string =>
  scriptText(values).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const withoutDot = (url: string): string => url.replace(/^\.?\//, "");

const asciiAttribute = (text: string): string =>
  text.replace(/[^ !#-%'-;=?-~]/gu, (mark) => `&#${mark.codePointAt(0)};`);

/** Whose document a page is to hold, and where the browser revalidates it. */
export interface Inlined {
  /** The document's URL as the app asks for it. */
  url: string;
  /** The id of the build. */
  app?: string;
  /** The URL under which the folder is served, for a build whose own base is on another host. */
  base?: string;
}

/**
 * Prepares a page for holding a document. Gives `undefined` for a page that runs no script, and for one
 * that a server rendered, which must hydrate with the values that it has.
 */
export function pageTemplate(
  html: string,
  { url, app = "unnamed", base }: Inlined,
): ((values: Tree) => string) | undefined {
  const kept: string[] = [];
  let keptTo = 0;
  let slot: number | undefined;
  let runsScript = false;
  let isRendered = false;
  let isNuxt = false;
  let holdsDocument = false;
  function cut(start: number, end: number): void {
    kept.push(html.slice(keptTo, start));
    keptTo = end;
  }
  for (const { name: element, attributes, start, end } of startTags(html)) {
    const isPreload =
      element === "link" &&
      attributes.get("as") === "fetch" &&
      [url, rulesUrl(url)].some((asked) => `/${attributes.get("href")}`.endsWith(`/${withoutDot(asked)}`));
    // The store would take the preload, perhaps from a stale cache, for its revalidation.
    if (isPreload) cut(start, end);
    if (element === "meta") isNuxt ||= attributes.has("data-signalconf-base");
    if (element === "astro-island") isRendered ||= attributes.get("client") !== "only";
    if (element !== "script") continue;
    const name = attributes.get("data-signalconf");
    isRendered ||= !!name?.startsWith("#");
    holdsDocument ||= name !== undefined && attributes.get("data-by") !== "emit";
    runsScript ||= !/json/i.test(attributes.get("type") ?? "");
    const isOurs = name !== undefined && withoutDot(name) === withoutDot(url);
    cut(start, isOurs ? end : start);
    slot ??= kept.length;
  }
  kept.push(html.slice(keptTo));
  // Nuxt writes a document only into a page with markup, so ours is marked to tell it apart on the next run.
  if (!runsScript || isRendered || (isNuxt && holdsDocument)) return undefined;
  const own = { "data-signalconf": url, "data-app": app, "data-base": base, "data-by": isNuxt ? "emit" : "" };
  const written = Object.entries(own).map(([name, value]) =>
    value ? ` ${name}="${asciiAttribute(value)}"` : "",
  );
  const before = kept.slice(0, slot).join("");
  const after = kept.slice(slot).join("");
  return (values) =>
    `${before}<script type="application/json"${written.join("")}>${asciiScript(values)}</script>${after}`;
}
