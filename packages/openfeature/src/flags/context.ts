import { copyContext, isDeeperThan, isError, MAX_DEPTH, type Tree } from "@signalconf/core";
import { type Failure, failure } from "./flag.ts";

/** The attributes of an OpenFeature context, with its `targetingKey` as `id`. */
export function toContext(given: unknown): { context: Tree } | Failure {
  let copy: Tree;
  try {
    copy = copyContext(given ?? {});
  } catch (error) {
    const reason = isError(error) ? ` (${error.issues[0]!.message})` : "";
    return failure("INVALID_CONTEXT", `Expected the context to be an object that JSON can hold${reason}.`);
  }
  // One that overflowed the stack later would fail a result that other visitors share.
  if (isDeeperThan(MAX_DEPTH, copy))
    return failure("INVALID_CONTEXT", `Expected a context of at most ${MAX_DEPTH} levels.`);
  const { targetingKey: id, ...context } = copy;
  // Some SDKs send an empty key for a visitor who has none.
  if (id === undefined || id === null || id === "") return { context };
  if (typeof id === "string" || typeof id === "number") return { context: { ...context, id } };
  return failure("INVALID_CONTEXT", 'Expected targetingKey to be text, such as "user-1".');
}
