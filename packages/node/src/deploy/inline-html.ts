import { scriptText, type Tree } from "@signalconf/core";

/** Comments and elements whose content is not markup are matched whole, so that what stands in them is passed over. */
const TOKEN =
  /<!--[^]*?-->|<(script|style|title|textarea|noscript|template)\b((?:"[^"]*"|'[^']*'|[^'">])*)>[^]*?<\/\1\s*>|<(?:link|meta|astro-island)\b(?:"[^"]*"|'[^']*'|[^'">])*>/gi;

const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i")
    .exec(tag)
    ?.slice(1)
    .find((value) => value !== undefined)
    ?.replace(/&#(\d+);|&amp;/g, (_, code?: string) =>
      code ? String.fromCodePoint(Math.min(+code, 0x10ffff)) : "&",
    );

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
  const slot = "\0signalconf\0";
  let isPlaced = false;
  let runsScript = false;
  let isRendered = false;
  let isNuxt = false;
  let holdsDocument = false;
  const marked = html.replace(TOKEN, (tag, element?: string, attributes: string = "") => {
    if (/^<link/i.test(tag)) {
      // The store would take the preload, perhaps from a stale cache, for its revalidation.
      const isPreload =
        attributeOf(tag, "as") === "fetch" && `/${attributeOf(tag, "href")}`.endsWith(`/${withoutDot(url)}`);
      return isPreload ? "" : tag;
    }
    if (/^<meta/i.test(tag)) isNuxt ||= attributeOf(tag, "data-signalconf-base") !== undefined;
    if (/^<astro-island/i.test(tag)) isRendered ||= attributeOf(tag, "client") !== "only";
    if (element?.toLowerCase() !== "script") return tag;
    const name = attributeOf(attributes, "data-signalconf");
    isRendered ||= !!name?.startsWith("#");
    holdsDocument ||= name !== undefined && attributeOf(attributes, "data-by") !== "emit";
    runsScript ||= !/json/i.test(attributeOf(attributes, "type") ?? "");
    const before = isPlaced ? "" : slot;
    isPlaced = true;
    return name !== undefined && withoutDot(name) === withoutDot(url) ? before : before + tag;
  });
  // Nuxt writes a document only into a page with markup, so ours is marked to tell it apart on the next run.
  if (!runsScript || isRendered || (isNuxt && holdsDocument)) return undefined;
  const own = { "data-signalconf": url, "data-app": app, "data-base": base, "data-by": isNuxt ? "emit" : "" };
  const written = Object.entries(own).map(([name, value]) =>
    value ? ` ${name}="${asciiAttribute(value)}"` : "",
  );
  const at = marked.indexOf(slot);
  return (values) =>
    `${marked.slice(0, at)}<script type="application/json"${written.join("")}>${asciiScript(values)}</script>${marked.slice(at + slot.length)}`;
}
