import { isError } from "@signalconf/core";
import { type Access, type Caller, requireRole } from "../access/caller.ts";
import type { ClientAddress } from "../access/client-address.ts";
import type { PrivateRoute } from "../routes/private-route.ts";
import type { Log, LogEntry } from "../telemetry/log.ts";
import type { Metrics, WriteResult } from "../telemetry/metrics.ts";
import { errorResponse } from "./error-response.ts";

interface Parts {
  clientAddress: ClientAddress;
  metrics: Metrics;
  log: Log;
}

const MAX_KEYS = 10;

function keyFields(keys: string[]): LogEntry["fields"] {
  if (keys.length === 0) return {};
  const more = keys.length - MAX_KEYS;
  return { keys: keys.slice(0, MAX_KEYS).join(","), ...(more > 0 && { moreKeys: more }) };
}

function resultOf(status: number): WriteResult {
  if (status >= 500) return "failed";
  if (status === 412) return "conflict";
  return [401, 403, 429].includes(status) ? "denied" : "invalid";
}

/** `handle` behind `access`, with one line in the log for each write, each refused change and each wrong token. */
export function guarded(
  route: string,
  { role, isWrite: mayWrite = false, handle }: PrivateRoute,
  access: Access,
  { clientAddress, metrics, log }: Parts,
): (request: Request, peer?: string) => Promise<Response> {
  /** An issue's message may quote the value, so only its key is logged. */
  function noteRefusal(
    request: Request,
    client: string,
    status: number,
    error: unknown,
    caller?: Caller,
  ): void {
    const isWrite = mayWrite && !new URL(request.url).searchParams.has("check");
    const result = resultOf(status);
    const fields = { status, ...(caller && { author: caller.name, via: caller.via }), route, client };
    if (isWrite) metrics.countWrite(result);
    if ((status === 401 || status === 429) && request.headers.has("authorization")) {
      metrics.countWrongToken();
      const message =
        status === 401 ? "A wrong token was sent." : "A client is locked out after too many wrong tokens.";
      log({ level: "warn", event: "wrong-token", message, fields });
    } else if (isWrite) {
      const keys = isError(error) ? error.issues.map(({ path }) => path).filter(Boolean) : [];
      log({
        level: result === "failed" ? "error" : "info",
        event: "refused-write",
        message: "A write was refused.",
        fields: { result, ...fields, ...keyFields(keys) },
      });
    } else if (role === "admin" && caller && !route.startsWith("GET ")) {
      const message = "A change of the tokens was refused.";
      log({ level: "info", event: "token", message, fields: { result, ...fields } });
    }
  }

  return async (request, peer) => {
    const address = clientAddress(request, peer);
    const client = address ?? "unknown";
    function onStored({ name, via }: Caller, version: number, keys: string[]): void {
      metrics.countWrite("stored");
      const fields = { version, author: name, via, route, client, ...keyFields(keys) };
      log({ level: "info", event: "write", message: "A write was stored.", fields });
    }
    let known: Caller | undefined;
    try {
      const caller = await access(request, address, peer);
      known = caller;
      requireRole(caller, role);
      return await handle(request, {
        caller,
        client,
        onStored: (version, keys) => onStored(caller, version, keys),
      });
    } catch (error) {
      const response = errorResponse(error, log);
      noteRefusal(request, client, response.status, error, known);
      return response;
    }
  };
}
