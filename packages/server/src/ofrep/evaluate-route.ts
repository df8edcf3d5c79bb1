import { isEmpty, type Tree } from "@signalconf/core";
import { type Failure, failure, flagAt, isFailure, toContext } from "@signalconf/openfeature";
import { contentResponse } from "../content/content.ts";
import type { Overrides } from "../overrides/overrides.ts";
import { json, Refusal } from "../overrides/refusal.ts";
import { readBody } from "../routes/body.ts";
import { paced } from "../storage/paced.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { createEvaluator } from "./evaluations.ts";
import { ofrepPath, REFETCH_EVENTS } from "./ofrep-path.ts";
import { versionIn } from "./refetch-events.ts";

const MAX_BODY_BYTES = 64 * 1024;

/** Anyone may claim to know of a newer version, so the storage is read for that at most once in this many ms. */
const CATCH_UP_INTERVAL = 250;

const ALL_HEADERS = {
  "content-type": "application/json",
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
};

type HeaderList = Record<string, string>;

interface Parts {
  overrides: Overrides;
  basePath: string;
  log: Log;
}

/** Answers OFREP's requests for one flag and for all. `prefix` is the folder of the service's own routes. */
export function evaluateRoute(
  { overrides, basePath, log }: Parts,
  prefix: string,
): (request: Request, cors: HeaderList) => Promise<Response> {
  const evaluate = createEvaluator(overrides);
  // A storage that fails is reported by the service's own reads, and the values at hand are served meanwhile.
  const catchUp = paced(async () => void (await Promise.allSettled([overrides.sync()])), CATCH_UP_INTERVAL);

  /** A proxy may have taken the app's base off the path, and the provider needs it. */
  const streamPath = (base: string): string =>
    (base !== prefix && base.endsWith(prefix) ? base : basePath + prefix.slice(1)) + REFETCH_EVENTS;

  return async (request, cors) => {
    const url = new URL(request.url);
    const { base, key } = ofrepPath(url.pathname)!;
    const refuse = (status: number, { errorCode, errorMessage }: Failure, more?: HeaderList): Response =>
      json({ key, errorCode, errorDetails: errorMessage }, status, { ...cors, ...more });

    async function answer(body: Tree): Promise<Response> {
      // Attributes outside `context` would be answered with the values of nobody.
      if (body.context === undefined && !isEmpty(body))
        return refuse(
          400,
          failure("INVALID_CONTEXT", 'Expected a body such as {"context":{"targetingKey":"user-1"}}.'),
        );
      const converted = toContext(body.context);
      if (isFailure(converted)) return refuse(400, converted);
      // The event may have come from another instance, and no second one would follow an answer that is behind it.
      if (versionIn(url.searchParams.get("flagConfigEtag")) > overrides.version()) await catchUp();
      const { outcome, all } = await evaluate(converted.context);
      if (key === undefined)
        return contentResponse(request, all(streamPath(base)), { ...ALL_HEADERS, ...cors });
      const flag = flagAt(outcome, key);
      return isFailure(flag) ? refuse(404, flag) : json({ key, ...flag }, 200, cors);
    }

    try {
      // What a stranger sends is not worth a line in the log.
      return await answer(await readBody(request, () => {}, MAX_BODY_BYTES));
    } catch (error) {
      if (error instanceof Refusal)
        return refuse(
          error.status,
          failure(error.status === 400 ? "PARSE_ERROR" : "GENERAL", error.message),
          error.headers,
        );
      warnerOf(log)(`Cannot evaluate flags: ${String(error)}`);
      return refuse(500, failure("GENERAL", "Internal error"));
    }
  };
}
