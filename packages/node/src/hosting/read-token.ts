// Server bundles import this, so it uses none of Node's modules.
import { type DocumentOptions, printWarning, type Source, sourceError } from "@signalconf/core";
import { NEW_TOKEN, serverDocument } from "./server-document.ts";

/** Not SIGNALCONF_TOKEN, which is an admin's: that of a hosted service, or of the CLI in the same shell. */
export const READ_TOKEN = "SIGNALCONF_READ_TOKEN";

/** The variable's value for a server that is meant to do without. An empty one is more often a mistake. */
const NONE = "none";

/** What is wrong with a token, in words that hold none of it. `fetch` would quote one that no header can carry. */
export function tokenProblem(token: unknown): string | undefined {
  if (typeof token !== "string" || token.trim() === "") {
    const got =
      token === undefined || typeof token === "string" ? "it is missing or empty" : "this is no text";
    return `expected a token of the service, but ${got}: ${NEW_TOKEN}`;
  }
  if (/[^ -~]/.test(token.trim()))
    return "expected a token of the service, but this has a line break or a character outside ASCII: copy it again";
  return undefined;
}

export const warnOfNoToken = (): void =>
  printWarning(
    `This process does not get the service's overrides of server-only keys, since ${READ_TOKEN} is not set. Set it to a token (${NEW_TOKEN}), or to ${NONE} to do without them.`,
  );

interface Following {
  /** The URL of the service's public stream, from that of the document. */
  events?: string;
  request: DocumentOptions;
  /** The environment that the process has started with. */
  variables?: Record<string, string | undefined>;
  /** Called if the variable is not set. Not in a framework's build, which watches no source. */
  onNoToken?: () => void;
}

/** `source`, which follows a service, with the overrides of server-only keys if the environment has a token. */
export function withReadToken(
  source: Source,
  { events = "_signalconf/events", request, variables, onNoToken }: Following,
): Source {
  const token = variables?.[READ_TOKEN]?.trim();
  if (token === NONE) return source;
  if (token === undefined)
    return {
      ...source,
      watch(update) {
        onNoToken?.();
        return source.watch?.(update);
      },
    };
  const problem = tokenProblem(token);
  if (!problem)
    return serverDocument(source, {
      events: new URL(events, source.name).href,
      request,
      token,
      place: READ_TOKEN,
    });
  const message = `${problem}. To do without the overrides of server-only keys, set it to ${NONE}`;
  return { ...source, load: () => sourceError("usage", READ_TOKEN, message), watch: undefined };
}
