import { sourceError } from "@signalconf/core";
import type { Inlined } from "./inline-html.ts";
import type { BuiltConfig } from "./manifest.ts";

/** What the pages of a build say of their document. Warns where they have to assume its place. */
export function inlinedOf(
  { document, app, assetsUrl, basePath = "/" }: BuiltConfig & Required<Pick<BuiltConfig, "document">>,
  { base, warn }: { base?: string; warn: (message: string) => void },
): Inlined {
  if (base !== undefined && !/^(https?:\/)?\/[^?#\s]*$/i.test(base))
    throw sourceError(
      "usage",
      "--base",
      `expected a path such as /shop/ or a full URL, got ${JSON.stringify(base)}`,
    );
  if (base !== undefined && !app)
    throw sourceError(
      "usage",
      "--base",
      "this build is of a release that cannot move its document: build again",
    );
  if (assetsUrl && base === undefined) {
    const mirrored = basePath === "/" ? "" : `, or under ${basePath} for a page below that`;
    warn(
      `The assets are at ${assetsUrl}, and the pages will revalidate ${document.file} at the root of their own host${mirrored}. If this folder is served elsewhere, say where with --base, such as --base /shop/ or --base ${assetsUrl}.`,
    );
  }
  return { url: document.url, app, base: base?.replace(/\/?$/, "/") };
}
