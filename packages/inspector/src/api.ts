import type { ConfigIssue } from "@signalconf/core";

export class Failure extends Error {
  /** 0 if there was no answer. */
  status = 0;
  issues: ConfigIssue[] = [];
}

const KEY = "signalconf:token";

export const hasToken = (): boolean => !!sessionStorage.getItem(KEY);
export const setToken = (token: string): void => sessionStorage.setItem(KEY, token);

/** Calls a private route. A write names the version that it builds on. */
export async function call<Body>(
  route: string,
  write?: { method: string; body: unknown; version: number },
): Promise<Body> {
  // A header cannot carry such a token, and fetch would fail as if the service were down.
  if (/[^\t -\xff]/.test(sessionStorage.getItem(KEY) ?? ""))
    throw Object.assign(new Failure(), { status: 401 });
  const headers = {
    ...(hasToken() && { authorization: `Bearer ${sessionStorage.getItem(KEY)}` }),
    ...(write && { "if-match": `"${write.version}"`, "content-type": "application/json" }),
  };
  const response = await fetch(route, {
    method: write?.method,
    headers,
    body: JSON.stringify(write?.body),
  }).catch(() => undefined);
  const answer = (await response?.json().catch(() => undefined)) as Partial<Failure> | undefined;
  if (response?.ok && answer) return answer as Body;
  const failure = new Failure(answer?.message ?? "The service does not answer. Your edits are kept.");
  throw Object.assign(failure, { status: response?.status ?? 0, issues: answer?.issues ?? [] });
}
