import { printWarning, serviceDocument, type Source, sourceError, withLive } from "@signalconf/core";
import { type FetchOption, planned } from "../options/options.ts";
import { urlDocumentSource } from "../sources/url-document.ts";
import type { Settings } from "./load-options.ts";

/** As often as a tab asks while its stream is broken. */
const POLL = 3000;

function httpUrl(url: unknown): string | undefined {
  if (typeof url !== "string") return undefined;
  const full = url.startsWith("//") ? `https:${url}` : url;
  return /^https?:\/\//i.test(full) && URL.canParse(full) ? full : undefined;
}

/** A stream keeps a process alive, and a script must still end when only the app's options file has `live`. */
const polled = (source: Source): Source => ({
  ...source,
  watch(update) {
    const ask = async (): Promise<unknown> => update(await source.load());
    let asking: Promise<unknown> | undefined;
    const timer = setInterval(() => void (asking ??= ask().finally(() => (asking = undefined))), POLL);
    timer.unref();
    return () => clearInterval(timer);
  },
});

/** As in the plugin, `fetch` may name the service's document, and `live: true` is the service that serves it. */
function serviceRequest(service: string | undefined, option: FetchOption): Exclude<FetchOption, string> {
  const request = typeof option === "string" ? { url: option } : option;
  const fetched = httpUrl(request.url);
  if (!service) return { ...request, url: fetched };
  const url = serviceDocument(service);
  // A document on another host stays a source of its own, and keeps its headers to itself.
  if (fetched && new URL(fetched).origin !== new URL(service).origin) return { url };
  return { ...request, url: fetched ?? url };
}

/** The service that `live` names, if any. One that cannot be followed is an error, or a warning if the options file names it. */
export function serviceSource(
  { options, isLiveInline }: Settings,
  caller: string,
  canWait: boolean,
): Source | undefined {
  const { live } = options;
  if (!live) return undefined;
  const named = httpUrl(live);
  const { url, ...request } = serviceRequest(named, planned(options, "fetch").at(-1) || {});

  if (!url || !canWait) {
    const problem = canWait
      ? "Node has no page to find the service from: pass its full URL, such as https://config.example, as live"
      : "a service cannot answer at once: use await loadConfig() to follow it";
    if (isLiveInline) throw sourceError("usage", caller, `\`live\` is set, but ${problem}`);
    printWarning(
      `${caller} does not get the service's overrides. signalconf.config sets \`live\`, but ${problem}, or pass live: false to do without them.`,
    );
    return undefined;
  }

  const source = urlDocumentSource(url, request);
  const events = named && new URL("_signalconf/events", serviceDocument(named)).href;
  const streamed = withLive(source, request, events);
  return isLiveInline ? streamed : polled(streamed);
}
