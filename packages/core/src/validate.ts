import type { StandardSchemaV1 } from "@standard-schema/spec";
import { after, allOf, type Maybe } from "./maybe.ts";
import { mergePlain } from "./merge.ts";
import { type Segments, valueAt } from "./path.ts";
import type { Checks, Secrecy } from "./secrecy.ts";
import { isObject, keysOf, type Tree } from "./tree.ts";

export interface Verdict {
  /** The schemas' output, with their input in the place of a schema that has issues. */
  output: Tree;
  issues: { path: string[]; message: string }[];
}

/** Takes the keys alone: Valibot's segments also hold the objects that they lead through, secrets included. */
export const issuePath = ({ path }: StandardSchemaV1.Issue): string[] =>
  Array.from(path ?? [], (segment) => String(typeof segment === "object" ? segment.key : segment));

function run(schema: StandardSchemaV1 | undefined, input: Tree): Maybe<Verdict> {
  if (!schema) return { output: input, issues: [] };
  const refuse = (message: string): Verdict => ({ output: input, issues: [{ path: [], message }] });
  const thrown = (error: unknown): Verdict => refuse(`the schema threw ${String(error)}`);
  // Valibot's failures carry a value too, so the issues decide.
  const read = (result: StandardSchemaV1.Result<unknown>): Verdict =>
    result.issues
      ? {
          output: input,
          issues: Array.from(result.issues, (issue) => ({ path: issuePath(issue), message: issue.message })),
        }
      : isObject(result.value)
        ? { output: result.value, issues: [] }
        : refuse("expected the schema to give a plain object");
  try {
    const result = schema["~standard"].validate(input);
    return "then" in result ? Promise.resolve(result).then(read, thrown) : read(result);
  } catch (error) {
    return thrown(error);
  }
}

/** The part of `tree` that `wanted` admits. It answers `undefined` for an object that it wants looked into. */
function part(tree: Tree, wanted: (path: Segments) => boolean | undefined, path: Segments = []): Tree {
  return Object.fromEntries(
    keysOf(tree).flatMap((key): [string, unknown][] => {
      const [value, verdict] = [tree[key], wanted([...path, key])];
      if (verdict !== undefined || !isObject(value)) return verdict ? [[key, value]] : [];
      const inner = part(value, wanted, [...path, key]);
      return keysOf(inner).length ? [[key, inner]] : [];
    }),
  );
}

function without(tree: Tree, unwanted: (path: Segments) => boolean, path: Segments = []): Tree {
  return Object.fromEntries(
    keysOf(tree).flatMap((key): [string, unknown][] => {
      const [value, at] = [tree[key], [...path, key]];
      return unwanted(at) ? [] : [[key, isObject(value) ? without(value, unwanted, at) : value]];
    }),
  );
}

/** Runs both schemas. Each sees only its own keys, so that a strict one does not refuse the other's. */
export function validate(merged: Tree, { schema, serverSchema }: Checks, secrecy: Secrecy): Maybe<Verdict> {
  const forServer = (path: Segments): boolean | undefined => {
    const named = valueAt(serverSchema?.types, path);
    const isShared = isObject(named) && valueAt(secrecy.publicKeys, path) !== undefined;
    return secrecy.isServerOnly(path) || (named !== undefined && !isShared) || undefined;
  };
  const both = allOf([
    run(schema?.schema, without(merged, secrecy.isServerOnly)),
    run(serverSchema?.schema, part(merged, forServer)),
  ]) as Maybe<[Verdict, Verdict]>;
  return after(both, ([first, second]) => ({
    output: keysOf(second.output).length ? mergePlain(first.output, second.output) : first.output,
    issues: [...first.issues, ...second.issues],
  }));
}
