import { isError } from "@signalconf/core";

/** A request that is answered with an error status. */
export class Refusal extends Error {
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(status: number, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export const json = (body: unknown, status = 200, headers: Record<string, string> = {}): Response =>
  new Response(JSON.stringify(body), {
    status,
    headers: {
      "content-type": "application/json",
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      ...headers,
    },
  });

const STATUSES: Record<string, number> = { invalid: 422, "too-large": 413, unreachable: 503 };

/** Every error has the body `{ message }`. That of a `ConfigError` adds its `code` and `issues`. */
export function toResponse(error: unknown, log: (message: string) => void): Response {
  if (error instanceof Refusal) return json({ message: error.message }, error.status, error.headers);
  const status = (isError(error) && STATUSES[error.code]) || 500;
  if (status === 500) log(isError(error) ? error.message : String((error as Error).stack ?? error));
  return json(
    isError(error)
      ? { message: error.message, code: error.code, issues: error.issues }
      : { message: "Internal error" },
    status,
  );
}
