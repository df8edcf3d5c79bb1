import type { NamedSource } from "../sources/user-source.ts";
import { sourceError } from "../values/error.ts";
import { createFetchSource, type FetchSourceOptions } from "./fetch-source.ts";
import { withLive } from "./live.ts";

/** The document of the service that `url` names: by that document, by its event stream or by its base. */
export function serviceDocument(url: string): string {
  if (/\.json(\?|$)/.test(url)) return url;
  const base = url.replace(/_signalconf(\/(events)?)?$/, "");
  return base === "" || base.endsWith("/") ? `${base}config.json` : `${base}/config.json`;
}

/** A `fetchSource` of the service at `url` that also takes its pushes. Its connection lasts until `dispose()`. */
export const liveSource = (
  url: string | URL = "",
  options: FetchSourceOptions = {},
): NamedSource<Record<string, unknown>> =>
  createFetchSource(
    serviceDocument(`${url}`),
    options,
    () => {
      throw sourceError(
        "usage",
        `liveSource("${url}")`,
        "no page here to resolve it against: pass the service's full URL",
      );
    },
    (source) => withLive(source, options),
    "liveSource()",
  );
