import {
  after,
  isTree,
  kindOf,
  type Maybe,
  type Outcome,
  sourceError,
  type Store,
  storeOf,
} from "@signalconf/core";
import { type Failure, failure, type Flag, flagAt, isFailure } from "../flags/flag.ts";

type FlagType = "boolean" | "string" | "number" | "object";
type Details = Flag | (Failure & { value: unknown; reason: "ERROR" });
type Resolver = (key: string, defaultValue: unknown, context?: unknown) => Maybe<Details>;

/** The store inside what `caller` was given. */
export function givenStore(given: unknown, caller: string): Store {
  const store = given ? storeOf(given) : undefined;
  if (store?.resolved && store.sources) return store;
  throw sourceError(
    "usage",
    caller,
    'expected a store: that of "~config/store", createConfigStore() or loadConfig()',
  );
}

export const notReady = ({ status }: Store): Failure =>
  failure("PROVIDER_NOT_READY", status.peek().error?.message ?? "The config has not loaded yet.");

function typedFlag(outcome: Outcome, key: string, type: FlagType): Flag | Failure {
  const flag = flagAt(outcome, key);
  if (isFailure(flag) || (type === "object" ? isTree(flag.value) : typeof flag.value === type)) return flag;
  const kind = kindOf(flag.value);
  // A schema may have made a Date or the like.
  const got = kind === "object" && !isTree(flag.value) ? "an instance of a class" : kind;
  return failure("TYPE_MISMATCH", `Expected ${key} to be of the type ${type}, got ${got}.`);
}

/** A provider's four ways to read a flag. They give a promise where `outcomeFor` does. */
export function resolvers(
  outcomeFor: (context: unknown) => Maybe<Outcome | Failure>,
): Record<string, Resolver> {
  const resolverOf =
    (type: FlagType): Resolver =>
    (key, defaultValue, context) =>
      after(outcomeFor(context), (outcome): Details => {
        const flag = isFailure(outcome) ? outcome : typedFlag(outcome, key, type);
        return isFailure(flag) ? { ...flag, value: defaultValue, reason: "ERROR" } : flag;
      });
  return {
    resolveBooleanEvaluation: resolverOf("boolean"),
    resolveStringEvaluation: resolverOf("string"),
    resolveNumberEvaluation: resolverOf("number"),
    resolveObjectEvaluation: resolverOf("object"),
  };
}
