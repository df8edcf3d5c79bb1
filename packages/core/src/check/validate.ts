import type { StandardSchemaV1 } from "@standard-schema/spec";
import { mergeTrees } from "../merge/defu.ts";
import { after, allOf, type Maybe } from "../values/maybe.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { isArray, isEmpty, isObject, mapTree, type Tree } from "../values/tree.ts";
import { cachedKeys, copyOf, valuesOf } from "../values/wide-objects.ts";
import type { Checks } from "./check-step.ts";
import { issuePath, issuesOf } from "./schema-facts.ts";
import type { Secrecy } from "./secrecy.ts";

export interface Verdict {
  /** The schemas' output, with their input in the place of a schema that has issues. */
  output: Tree;
  issues: { path: string[]; message: string }[];
}

/** A validator may write to its input: ArkType does for each transform. */
function writableCopy(value: unknown): unknown {
  if (isArray(value)) return value.map(writableCopy);
  if (!isObject(value)) return value;
  const keys = cachedKeys(value);
  const copy = copyOf(value, keys);
  valuesOf(value, keys).forEach((inner, index) => {
    if (typeof inner === "object") copy[keys[index]!] = writableCopy(inner);
  });
  return copy;
}

function runSchema(schema: StandardSchemaV1 | undefined, input: Tree): Maybe<Verdict> {
  if (!schema) return { output: input, issues: [] };
  const refuse = (message: string): Verdict => ({ output: input, issues: [{ path: [], message }] });
  const onThrown = (error: unknown): Verdict => refuse(`the schema threw ${String(error)}`);

  function toVerdict(result: StandardSchemaV1.Result<unknown>): Verdict {
    // Valibot's failures carry a value too, so the issues decide.
    if (result.issues) {
      const issues = issuesOf(result).map((issue) => ({
        path: issuePath(issue),
        message: issue.message,
      }));
      return { output: input, issues };
    }
    if (!isObject(result.value)) return refuse("expected the schema to give a plain object");
    return { output: result.value, issues: [] };
  }

  try {
    const result = schema["~standard"].validate(writableCopy(input));
    return "then" in result ? Promise.resolve(result).then(toVerdict, onThrown) : toVerdict(result);
  } catch (error) {
    return onThrown(error);
  }
}

function publicPart(tree: Tree, secrecy: Secrecy, parent: Segments = []): Tree {
  return mapTree(tree, (value, key) => {
    const path = [...parent, key];
    if (!secrecy.mayHoldServerKeys(path)) return value;
    if (secrecy.isServerOnly(path)) return undefined;
    return isObject(value) ? publicPart(value, secrecy, path) : value;
  });
}

/** The server-only keys, and the public ones that the server's schema names. */
function serverPart(tree: Tree, declared: unknown, secrecy: Secrecy, parent: Segments = []): Tree {
  return mapTree(tree, (value, key) => {
    const path = [...parent, key];
    if (!secrecy.mayHoldServerKeys(path)) return undefined;
    const type = valueAt(declared, path);
    const isSharedObject = isObject(type) && valueAt(secrecy.publicKeys, path) !== undefined;
    if (secrecy.isServerOnly(path) || (type !== undefined && !isSharedObject)) return value;
    const inner = isObject(value) ? serverPart(value, declared, secrecy, path) : {};
    return isEmpty(inner) ? undefined : inner;
  });
}

/** Runs both schemas. Each sees only its own keys, so that a strict one does not refuse the other's. */
export function validate(merged: Tree, { schema, serverSchema }: Checks, secrecy: Secrecy): Maybe<Verdict> {
  if (!secrecy.hasServerKeys && !serverSchema) return runSchema(schema?.schema, merged);
  const verdicts = allOf([
    runSchema(schema?.schema, publicPart(merged, secrecy)),
    runSchema(serverSchema?.schema, serverPart(merged, serverSchema?.types, secrecy)),
  ]);
  return after(verdicts, (both) => ({
    output: both.map(({ output }) => output).reduce(mergeTrees),
    issues: both.flatMap(({ issues }) => issues),
  }));
}
