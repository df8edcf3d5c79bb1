import {
  printWarning,
  rulesUrl,
  serviceDocument,
  type Source,
  sourceError,
  withLive,
} from "@signalconf/core";
import { READ_TOKEN, withReadToken } from "../hosting/read-token.ts";
import { POLL, serverDocument } from "../hosting/server-document.ts";
import { type FetchOption, planned } from "../options/options.ts";
import type { Variables } from "../sources/environment.ts";
import { urlDocumentSource } from "../sources/url-document.ts";
import type { Settings } from "./load-options.ts";

/** A service that a process follows. */
export interface FollowedService {
  /** The URL of its public document, which `source` stands for. */
  document: string;
  source: (variables: () => Variables) => Source;
  /** Reads the public document once, with its rules. */
  loadWithRules: Source["load"];
  /** Whether the options file names it, and the environment has no token. */
  lacksToken: () => boolean;
}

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
export function followedService(
  { options, isLiveInline, token }: Settings,
  caller: string,
  canWait: boolean,
): FollowedService | undefined {
  const { live } = options;
  if (!live) return undefined;
  const named = httpUrl(live);
  if (token && !named)
    throw sourceError("usage", caller, "expected live.url to be a full URL, such as https://config.example");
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

  const document = urlDocumentSource(url, request);
  const events = named && new URL("_signalconf/events", serviceDocument(named)).href;
  const streamed = withLive(document, request, events);
  let lacksToken = false;

  function source(readVariables: () => Variables): Source {
    if (token) return serverDocument(streamed, { events: events!, request, token, place: "live.token" });
    if (isLiveInline) return streamed;
    // The options file counts for `~config/server` too, and both are to have the same values.
    const variables = readVariables();
    lacksToken = variables[READ_TOKEN] === undefined;
    return polled(withReadToken(streamed, { events, request, variables }));
  }
  const loadWithRules: Source["load"] = () => urlDocumentSource(rulesUrl(url), request).load();
  return { document: document.name, source, loadWithRules, lacksToken: () => lacksToken };
}
