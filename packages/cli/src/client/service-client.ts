import {
  ConfigError,
  type ConfigErrorCode,
  type ConfigIssue,
  serviceDocument,
  sourceError,
} from "@signalconf/core";
import { JSON_FLAG, UsageError } from "../terminal/command.ts";

export const SERVICE_FLAGS: {
  url: { type: "string"; valueHint: string; description: string };
} & typeof JSON_FLAG = {
  url: {
    type: "string",
    valueHint: "URL",
    description:
      "The service (SIGNALCONF_URL, else http://127.0.0.1:8080). Its token is read from SIGNALCONF_TOKEN",
  },
  ...JSON_FLAG,
};

interface Call {
  method?: string;
  body?: unknown;
  ifMatch?: number;
}

/** Another write came between a read and the write that was based on it. */
export class Conflict extends Error {}

export type Client = <Body>(route: string, call?: Call) => Promise<Body>;

const TIMEOUT = 15_000;

/**
 * Follows only a redirect that adds a slash to the path, as Next's `trailingSlash` does. Any other would take the token
 * somewhere that the user did not name.
 */
async function send(url: URL, init: RequestInit): Promise<Response> {
  const ask = (at: URL): Promise<Response> => fetch(at, { ...init, redirect: "manual" });
  const response = await ask(url);
  const slashed = new URL(url);
  slashed.pathname += "/";
  const target = URL.parse(response.headers.get("location") ?? "", url.href);
  // A server may write the search string in its own way, so the one that was asked for is sent again.
  const addsSlash = target?.origin === url.origin && target.pathname === slashed.pathname;
  if (!addsSlash || ![307, 308].includes(response.status)) return response;
  await response.body?.cancel();
  return ask(slashed);
}

/** Calls the private routes of the service at `address`. */
export function clientOf(address: string = process.env.SIGNALCONF_URL || "http://127.0.0.1:8080"): Client {
  if (!/^https?:\/\/[^@/]+(\/|$)/.test(address) || !URL.canParse(address))
    throw new UsageError("Expected --url to be such as https://shop.example, with no credentials.");
  const base = new URL("_signalconf/", serviceDocument(address));
  const token = process.env.SIGNALCONF_TOKEN?.trim();
  if (token && !/^[ -~]+$/.test(token))
    throw new UsageError("SIGNALCONF_TOKEN may hold only printable ASCII characters.");

  return async <Body>(route: string, { method, body, ifMatch }: Call = {}): Promise<Body> => {
    const headers = {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
      ...(ifMatch !== undefined && { "if-match": `"${ifMatch}"` }),
    };
    const response = await send(new URL(route, base), {
      method,
      headers,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT),
    }).catch((error: Error) => {
      throw sourceError(
        "unreachable",
        address,
        `${(error.cause as Error | undefined)?.message || error.message}: start the service, or correct --url`,
      );
    });
    const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
    if (location) {
      await response.body?.cancel();
      throw sourceError(
        "unreachable",
        address,
        `got a redirect to ${JSON.stringify(location)}, which the token does not follow: correct --url, or have the server's proxy let /_signalconf/ through`,
      );
    }
    const answer = (await response.json().catch(() => undefined)) as
      { message?: string; code?: ConfigErrorCode; issues?: ConfigIssue[]; omitted?: number } | undefined;
    if (response.ok && answer) return answer as Body;
    if (response.status === 412) throw new Conflict();
    if (answer?.code && answer.issues)
      throw Object.assign(new ConfigError(answer.code, answer.issues), { omitted: answer.omitted });
    if (response.status === 401 && answer?.message?.startsWith("This token was removed"))
      throw new UsageError(answer.message);
    if (response.status === 401)
      throw new UsageError(
        `${token ? "The token is wrong" : "There is no token"}. Set SIGNALCONF_TOKEN to that of the service.`,
      );
    if (response.status < 500 && answer?.message) throw new UsageError(answer.message);
    throw sourceError(
      "unreachable",
      address,
      `got HTTP ${response.status}, and no answer of the service: check that it runs at this URL`,
    );
  };
}
