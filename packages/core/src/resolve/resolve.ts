import type { Fault } from "../merge/layer.ts";
import type { SourceLayer } from "../sources/source.ts";
import { isEqual } from "../values/diff.ts";
import { ConfigError, isError, isMissing } from "../values/error.ts";
import { after, type Maybe } from "../values/maybe.ts";
import { evaluate, type Resolved, type Steps } from "./evaluate.ts";
import { salvageablePosition, salvaged } from "./salvage.ts";
import { type Answered, toLayers } from "./to-layers.ts";

export interface ResolveOptions {
  check?: Steps;
  /** With `"warn"` and `"ignore"`, a first load goes on without a source that is malformed or invalid. */
  onRuntimeError?: "throw" | "warn" | "ignore";
}

/** Something that went wrong. A notice is only printed, an error is also a store's `error`, and a fatal one stops its start. */
export interface Failure {
  error: ConfigError;
  severity: "notice" | "error" | "fatal";
}

export interface Resolution {
  /** What is to be in effect now. Nothing if no snapshot can be made, or the last one must stay. */
  accepted?: Resolved;
  /** What the answers make with none left out, whether or not that passes. */
  attempted: Resolved;
  failures: Failure[];
  /** The last of the gravest failures, unless all are notices. */
  error: ConfigError | null;
}

export const invalid = (faults: Fault[]): ConfigError =>
  new ConfigError(
    "invalid",
    faults.map(({ issue }) => issue),
  );

const issueText = ({ issue }: Fault): string => JSON.stringify([issue.path, issue.message, issue.source]);

/** How much it matters to a first load that the source of `layer` has failed. */
function severityAtStart(error: ConfigError, layer: SourceLayer, isLenient: boolean): Failure["severity"] {
  const goesOn = layer.values !== undefined || (isMissing(error) ? layer.optional : isLenient);
  if (!goesOn) return "fatal";
  return error.code === "absent" ? "notice" : "error";
}

/**
 * The positions of the layers to leave out. One that has not changed is not what broke, so the last that has takes its
 * place. One that can lose single keys gets to do that instead.
 */
function culpritsOf(attempted: Resolved, last: Resolved | undefined): (number | undefined)[] {
  const spared = salvageablePosition(attempted);
  const positions = attempted.faults.map(({ position }) => position);
  if (!last) return positions.filter((position) => position !== spared);
  const hasChanged = attempted.layers.map(
    ({ values }, position) => position !== spared && !isEqual(last.layers[position]?.values, values),
  );
  const lastChanged = hasChanged.lastIndexOf(true);
  return positions.map((position) =>
    position !== undefined && hasChanged[position] ? position : lastChanged,
  );
}

/**
 * Turns answers into a snapshot and its failures, and keeps no state. A source at fault falls back to its values
 * in `last`, and the others still count. It returns a promise only if a schema does.
 */
export function resolve(
  answers: readonly Answered[],
  last: Resolved | undefined,
  { check, onRuntimeError = "throw" }: ResolveOptions,
): Maybe<Resolution> {
  const isLenient = onRuntimeError !== "throw";
  const { layers, faults: answerFaults } = toLayers(answers, last?.layers, check?.schemaTypes);
  const failures = answers.flatMap(({ answer }, position): Failure[] => {
    if (!isError(answer)) return [];
    return [
      { error: answer, severity: last ? "error" : severityAtStart(answer, layers[position]!, isLenient) },
    ];
  });
  const lastOf = (wanted: Failure["severity"]): ConfigError | undefined =>
    failures.findLast(({ severity }) => severity === wanted)?.error;

  const salvage = (attempted: Resolved): Maybe<Resolved> => salvaged(attempted, last, check);

  function withoutCulprits(attempted: Resolved): Maybe<Resolved | undefined> {
    const culprits = new Set([
      ...answerFaults.map(({ position }) => position),
      ...culpritsOf(attempted, last),
    ]);
    const remaining = layers.map((layer, position) =>
      culprits.has(position) ? { ...layer, values: last?.layers[position]?.values } : layer,
    );
    return after(after(evaluate(remaining, last, check), salvage), (second) => {
      if (second.faults.length === 0) return second;
      if (last || !check) return undefined;
      // A lenient start has left out what it could. What a schema still finds wrong, it goes on with.
      const told = new Set(attempted.faults.map(issueText));
      const added = second.faults.filter((fault) => !told.has(issueText(fault)));
      if (added.length > 0) failures.push({ error: invalid(added), severity: "notice" });
      return second;
    });
  }

  function accept(attempted: Resolved): Maybe<Resolved | undefined> {
    const faults = [...answerFaults, ...attempted.faults];
    if (faults.length > 0)
      failures.push({ error: invalid(faults), severity: last || isLenient ? "error" : "fatal" });
    if (lastOf("fatal")) return undefined;
    return faults.length > 0 ? withoutCulprits(attempted) : attempted;
  }

  function conclude(attempted: Resolved, accepted: Resolved | undefined): Resolution {
    if (accepted?.refused) failures.unshift({ error: invalid(accepted.refused), severity: "error" });
    return { accepted, attempted, failures, error: lastOf("fatal") ?? lastOf("error") ?? null };
  }

  return after(evaluate(layers, last, check), (attempted) =>
    after(after(salvage(attempted), accept), (accepted) => conclude(attempted, accepted)),
  );
}
