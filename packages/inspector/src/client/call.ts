import type { ConfigIssue } from "@signalconf/core";
import { storedToken } from "./token.ts";

export class Failure extends Error {
  /** 0 if there was no answer. */
  status = 0;
  issues: ConfigIssue[] = [];
}

interface Write {
  method: string;
  body?: unknown;
  /** The version of the overrides that it builds on. */
  version?: number;
}

/** Calls a private route. The URL is relative, so it holds under any base path. */
export async function call<Body>(route: string, write?: Write): Promise<Body> {
  const token = storedToken();
  // A header cannot carry such a token, and fetch would fail as if the service were down.
  if (/[^\t -\xff]/.test(token)) throw Object.assign(new Failure(), { status: 401 });
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(write && { "content-type": "application/json" }),
    ...(write?.version !== undefined && { "if-match": `"${write.version}"` }),
  };
  const request = { method: write?.method, headers, body: JSON.stringify(write?.body) };
  const response = await fetch(route, request).catch(() => undefined);
  const answer = (await response?.json().catch(() => undefined)) as Partial<Failure> | undefined;
  if (response?.ok && answer) return answer as Body;
  const failure = new Failure(answer?.message ?? "The service does not answer. Your edits are kept.");
  throw Object.assign(failure, { status: response?.status ?? 0, issues: answer?.issues ?? [] });
}
