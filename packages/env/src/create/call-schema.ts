import { ConfigError, mayGoUnheard } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";

export type Result = StandardSchemaV1.Result<unknown> & { hasThrown?: boolean };

const thrown = (error: unknown): Result => ({
  issues: [{ message: `the schema threw ${String(error)}` }],
  hasThrown: true,
});

/** How Zod 4 and Zod 3 say that a schema needs their asynchronous functions. */
const ZOD_IS_ASYNC = /during synchronous parse/;

/** Zod answers a throw with a promise, as it does for an asynchronous schema. Its own `safeParse` tells the two apart. */
function zodThrow(schema: StandardSchemaV1, input: unknown): Result | undefined {
  if (schema["~standard"].vendor !== "zod") return undefined;
  try {
    (schema as { safeParse?: (input: unknown) => unknown }).safeParse?.(input);
    return undefined;
  } catch (error) {
    return ZOD_IS_ASYNC.test(String(error)) ? undefined : thrown(error);
  }
}

/** Runs a schema at once. What it throws becomes an issue, so that the other variables are still checked. */
export function callSchema(
  schema: StandardSchemaV1,
  input: unknown,
  path: string,
  options?: StandardSchemaV1.Options,
): Result {
  let result: Result | Promise<Result>;
  try {
    result = schema["~standard"].validate(input, options);
  } catch (error) {
    return thrown(error);
  }
  if (!("then" in result)) return result;
  void mayGoUnheard(result);
  const failure = zodThrow(schema, input);
  if (failure) return failure;
  const message =
    "has a schema that is asynchronous. Variables are checked at once: make it synchronous, or use createConfigStore({ schema })";
  throw new ConfigError("usage", [{ path, message, source: "" }]);
}
