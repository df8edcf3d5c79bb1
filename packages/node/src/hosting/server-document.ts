// Server bundles import this, so it uses none of Node's modules.
import {
  type Answer,
  type ConfigError,
  type DocumentOptions,
  documentSource,
  followService,
  isError,
  revalidatingFetch,
  type Source,
  sourceError,
} from "@signalconf/core";

/** As often as a tab asks while its stream is broken. */
export const POLL = 3000;

/** The service shuts out an address for ten wrong tokens in a minute, and its other clients with it. */
const FIRST_PAUSE = 60_000;
const LONGEST_PAUSE = 600_000;

export const NEW_TOKEN = "make one with `signalconf token add NAME --role read`";

/** How a backend reaches a service. */
export interface ServerAccess {
  /** The URL of the service's public stream, beside which its routes for backends lie. */
  events: string;
  request: DocumentOptions;
  token: string;
  /** Where the user has put the token, for messages. */
  place: string;
}

/** A source that answers with overrides which only servers may see. */
export interface ServerDocument extends Source {
  hasServerValues: true;
}

const isRefusedToken = ({ status }: Response): boolean => status === 401 || status === 403;

/** What an answer that is no document means. Its own text is never shown, since a proxy may repeat the request in it. */
async function failureOf(response: Response, url: string, place: string): Promise<ConfigError | undefined> {
  const { status } = response;
  if (isRefusedToken(response))
    return sourceError(
      "source-failed",
      url,
      `the service refuses the token in ${place} (HTTP ${status}), which is wrong or was removed: ${NEW_TOKEN}, put it there and restart`,
    );
  if (status === 429)
    return sourceError(
      "unreachable",
      url,
      `the service has had too many wrong tokens from this address (HTTP 429): check ${place}, here and in the other processes`,
    );
  if (status >= 300 && status < 400)
    return sourceError(
      "source-failed",
      url,
      `got a redirect (HTTP ${status}), and the token is sent nowhere else: give \`live\` the URL at which the service itself answers`,
    );
  if (status === 404 && (await response.text()).includes("There is no such route"))
    return sourceError(
      "source-failed",
      url,
      `this service has no routes for backends, since it is of the first release or only pushes changes: upgrade it and start it with SIGNALCONF_TOKEN, or do without ${place}`,
    );
  return undefined;
}

/** Core's own words are for a deployed file, and V8 quotes the text around a syntax error. */
function reworded(answer: Answer, url: string): Answer {
  if (!isError(answer)) return answer;
  const advice = "check that the service is running, and that `live` is its URL";
  if (answer.code === "absent") return sourceError("unreachable", url, `no service answers here: ${advice}`);
  if (answer.code === "malformed") return sourceError("malformed", url, `expected a JSON object: ${advice}`);
  return answer;
}

/** `source`, which follows the public document of a service, made to follow the one for backends in its place. */
export function serverDocument(
  source: Source,
  { events, request, token, place }: ServerAccess,
): ServerDocument {
  const url = new URL("server/config.json", events).href;
  let stream = new URL("server/events?patches", events).href;
  const headers = new Headers(request.headers);
  headers.set("authorization", `Bearer ${token}`);
  // Not every runtime takes the header off a request that is redirected to another origin.
  const init = { headers, redirect: "manual" } as const;
  const send = revalidatingFetch();
  let failure: ConfigError | undefined;
  let refusals = 0;
  let pausedUntil = 0;
  let onLoaded: ((isGood: boolean) => void) | undefined;

  const document = documentSource(url, url, request, async (asked, own) => {
    const response = await send(asked, { ...own, ...init });
    failure = await failureOf(response, url, place);
    if (isRefusedToken(response))
      pausedUntil = Date.now() + Math.min(FIRST_PAUSE * 2 ** refusals++, LONGEST_PAUSE);
    if (!failure) return response;
    if (!response.bodyUsed) await response.body?.cancel();
    // The reader tries again after any other failure.
    return new Response(null, { status: 404 });
  });

  async function load(): Promise<Answer> {
    if (failure && Date.now() < pausedUntil) return failure;
    failure = undefined;
    const loaded = await document.load();
    const answer = failure ?? reworded(loaded, url);
    if (!isError(answer)) refusals = 0;
    onLoaded?.(!isError(answer));
    return answer;
  }

  /** The stream is open only while the document can be had, since it cannot tell why it is refused, and would go on trying. */
  const watch: Source["watch"] = (update) => {
    const push: typeof update = (answer) => update(answer && reworded(answer, url));
    const stopDocument = document.watch!(update);
    let stop: (() => void) | undefined;
    let isStreaming: boolean | undefined;
    onLoaded = (isGood) => {
      if (isGood === isStreaming) return;
      isStreaming = isGood;
      stop?.();
      if (isGood) stop = followService(stream, init, push);
      else {
        const timer = setInterval(() => Date.now() >= pausedUntil && void update(), POLL);
        stop = () => clearInterval(timer);
      }
    };
    return () => {
      onLoaded = undefined;
      stop?.();
      stopDocument?.();
    };
  };

  const rewriteUrls: Source["rewriteUrls"] = (rewrite) => {
    stream = rewrite(stream);
    document.rewriteUrls!(rewrite);
  };

  return { ...source, name: url, hasServerValues: true, load, watch, rewriteUrls };
}
