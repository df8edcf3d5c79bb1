import { type Outcome, resolveFor, type Tree } from "@signalconf/core";
import { flagAt, flagKeys, isFailure, matchingKey } from "@signalconf/openfeature";
import { boundedCache } from "../content/bounded-cache.ts";
import { type Content, toContent } from "../content/content.ts";
import { hashOf } from "../overrides/broadcast.ts";
import type { Overrides } from "../overrides/overrides.ts";
import { publicOutcome, publicValues } from "./public-outcome.ts";

/** The public config of the visitors who match the same rules. */
export interface Evaluation {
  outcome: Outcome;
  /** The answer with all flags, which names the event stream at `requestUri`. */
  all: (requestUri: string) => Content;
}

const MAX_KEPT_BYTES = 64 * 1024 * 1024;

/** An evaluation holds a copy of the config and a wordy answer made from it, besides the context that came first. */
const estimatedBytes = (values: Tree): number => 20 * JSON.stringify(values).length + 128 * 1024;

function allFlags(outcome: Outcome, requestUri: string): Content {
  const flags = [...new Set(flagKeys(outcome.snapshot))].flatMap((key) => {
    const flag = flagAt(outcome, key);
    return isFailure(flag) ? [] : [{ key, ...flag }];
  });
  const body = Buffer.from(
    JSON.stringify({ flags, eventStreams: [{ type: "sse", endpoint: { requestUri } }] }),
  );
  return toContent(body, hashOf(body));
}

function toEvaluation(outcome: Outcome): Evaluation {
  let last: { requestUri: string; content: Content } | undefined;
  function all(requestUri: string): Content {
    if (last?.requestUri !== requestUri) last = { requestUri, content: allFlags(outcome, requestUri) };
    return last.content;
  }
  return { outcome, all };
}

type Evaluator = (context: Tree) => Promise<Evaluation>;

/** Evaluates with the config as it is now, whatever comes later. */
function presentEvaluator(overrides: Overrides): Evaluator {
  const [{ resolved: result, check }, config] = [overrides.store(), overrides.config()];
  const resolved = result.peek()!;
  const plainValues = publicValues(resolved, config);
  const size = estimatedBytes(plainValues);
  const kept = boundedCache<Promise<Evaluation>>(MAX_KEPT_BYTES);

  return (context) => {
    const time = Date.now();
    return kept(matchingKey(resolved, { context, time }), "", size, async () => {
      const outcome = await resolveFor(resolved, check!, context, time);
      return toEvaluation(publicOutcome(outcome, plainValues, config));
    });
  };
}

/** Gives a context's evaluation. It does no work until it is asked, and then once for each combination of matching rules. */
export function createEvaluator(overrides: Overrides): Evaluator {
  let last: { resolved: unknown; evaluate: Evaluator } | undefined;
  return (context) => {
    const resolved = overrides.store().resolved.peek();
    if (!last || last.resolved !== resolved) last = { resolved, evaluate: presentEvaluator(overrides) };
    return last.evaluate(context);
  };
}
