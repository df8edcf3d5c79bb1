/** A start tag. For an element that holds text and no markup, such as a script, `end` lies after its end tag. */
export interface Tag {
  name: string;
  attributes: Map<string, string>;
  start: number;
  end: number;
}

const HOLDS_TEXT = [
  "script",
  "style",
  "title",
  "textarea",
  "noscript",
  "iframe",
  "noembed",
  "noframes",
  "xmp",
];

// What is not closed runs to the end of the page, as in a browser, so nothing is searched twice.
const OPENING = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][^\t\n\f\r />]*)|<[!?/][^>]*/gi;
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:>|$|([^>][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?)/y;

function matchAt(pattern: RegExp, html: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(html);
}

const decoded = (text: string): string =>
  text.replace(/&#(\d+);|&amp;/g, (_, code?: string) =>
    code ? String.fromCodePoint(Math.min(+code, 0x10ffff)) : "&",
  );

/** Reads a tag from the end of its name. Gives nothing if the page ends first. */
function restOfTag(
  html: string,
  from: number,
): { attributes: Tag["attributes"]; end: number; closesItself: boolean } | undefined {
  const attributes = new Map<string, string>();
  for (let end = from; ;) {
    const [written, name, double, single, bare] = matchAt(ATTRIBUTE, html, end)!;
    end += written.length;
    if (name === undefined)
      return written.endsWith(">") ? { attributes, end, closesItself: written.endsWith("/>") } : undefined;
    const key = name.toLowerCase();
    if (!attributes.has(key)) attributes.set(key, decoded(double ?? single ?? bare ?? ""));
  }
}

function endOfText(html: string, name: string, from: number): number | undefined {
  const closing = matchAt(new RegExp(`</${name}(?=[\\t\\n\\f\\r />])`, "gi"), html, from);
  return closing ? restOfTag(html, closing.index + closing[0].length)?.end : undefined;
}

/** A page's start tags, less those in templates, SVG and MathML. No HTML parser, since `emit --standalone` would have to carry it. */
export function* startTags(html: string): Generator<Tag> {
  // The first HTML element ends an image that is never closed, so past this point none is open.
  const lastForeignEnd = [...html.matchAll(/<\/(?:svg|math)/gi)].at(-1)?.index ?? 0;
  let foreignDepth = 0;
  let templateDepth = 0;
  let offset = 0;
  for (let opening; (opening = matchAt(OPENING, html, offset));) {
    const [written, slash, spelling] = opening;
    offset = opening.index + written.length;
    if (!spelling) continue;
    const name = spelling.toLowerCase();
    const rest = restOfTag(html, offset);
    if (!rest) return;
    offset = rest.end;
    const isForeign = name === "svg" || name === "math";
    // Only in SVG and MathML does `/>` close an element.
    if (rest.closesItself && (isForeign || foreignDepth > 0)) continue;
    const step = slash ? -1 : 1;
    if (name === "template") templateDepth = Math.max(templateDepth + step, 0);
    if (isForeign) foreignDepth = offset > lastForeignEnd ? 0 : Math.max(foreignDepth + step, 0);
    if (slash) continue;
    const end = HOLDS_TEXT.includes(name) ? endOfText(html, name, offset) : offset;
    if (end === undefined) return;
    offset = end;
    if (templateDepth + foreignDepth === 0)
      yield { name, attributes: rest.attributes, start: opening.index, end };
  }
}
