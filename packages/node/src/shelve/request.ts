import { type ConfigError, isError, isObject, MAX_BYTES, sourceError } from "@signalconf/core";
import type { Settings } from "./settings.ts";

/** A project's variables by name. No error quotes an answer or has a `cause`: either could hold the token. */
export async function requestVariables(
  { url, token, slug, project, environment }: Settings,
  timeout = 5000,
): Promise<Record<string, string> | ConfigError> {
  const source = `Shelve at ${url}`;
  const signal = AbortSignal.timeout(timeout);
  const malformed = (): ConfigError =>
    sourceError("malformed", source, "the answer is not that of Shelve's API: check the url");

  function refusal(status: number, missing: string): ConfigError {
    const [code, message] = (
      {
        400: ["absent", `team "${slug}" has no project "${project}": check SHELVE_PROJECT or shelve.json`],
        401: [
          "source-failed",
          "the token is invalid, expired or not for this IP address: renew SHELVE_TOKEN",
        ],
        403: [
          "source-failed",
          `the token may not read this: check its scope and membership of team "${slug}"`,
        ],
        404: ["absent", missing],
      } as Record<number, ["absent" | "source-failed", string]>
    )[status] ?? [
      "unreachable",
      status < 400 ? "redirects are not followed: set url to the final address" : "try again later",
    ];
    return sourceError(code, source, `got ${status}, ${message}`);
  }

  async function get(path: string, missing: string): Promise<unknown> {
    const response = await fetch(`${url}/api/teams/${encodeURIComponent(slug)}/${path}`, {
      headers: { authorization: `Bearer ${token}`, accept: "application/json" },
      redirect: "manual",
      signal,
    });
    if (!response.ok) {
      await response.body?.cancel();
      throw refusal(response.status, missing);
    }
    const text = await response.text();
    if (text.length > MAX_BYTES) throw sourceError("too-large", source, "expected at most 5 MB");
    try {
      return JSON.parse(text);
    } catch {
      throw malformed();
    }
  }

  async function idOf(path: string, name: string, missing: string): Promise<number> {
    const found = await get(`${path}/${encodeURIComponent(name)}`, missing);
    if (!isObject(found) || typeof found.id !== "number" || typeof found.name !== "string") throw malformed();
    // Shelve matches project names with SQL's LIKE, where _ and % stand for other characters.
    if (found.name.toLowerCase() !== name.toLowerCase())
      throw sourceError("absent", source, `asked for "${name}" but got "${found.name}": check the name`);
    return found.id;
  }

  try {
    const projectId = await idOf(
      "projects/name",
      project,
      `there is no team "${slug}": check SHELVE_TEAM_SLUG`,
    );
    const missing = `team "${slug}" has no environment "${environment}": check SHELVE_ENV`;
    const environmentId = await idOf("environments", environment, missing);
    const list = await get(
      `projects/${projectId}/variables/env/${environmentId}`,
      `project "${project}" has no variables for "${environment}": check both names`,
    );
    if (!Array.isArray(list)) throw malformed();
    return Object.fromEntries(
      list.map((item: unknown) => {
        if (!isObject(item) || typeof item.key !== "string" || typeof item.value !== "string")
          throw malformed();
        return [item.key, item.value];
      }),
    );
  } catch (error) {
    if (isError(error)) return error;
    if (signal.aborted)
      return sourceError(
        "unreachable",
        source,
        `no answer in ${timeout} ms: check the url, or raise timeout`,
      );
    const code = (error as { cause?: { code?: string } }).cause?.code ?? "network failure";
    return sourceError("unreachable", source, `cannot connect (${code}): check the url`);
  }
}
