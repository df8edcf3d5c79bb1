import { mergeTrees, type Segments } from "@signalconf/core";
import {
  type Options,
  type PrivateKeys,
  privateKeysOf,
  privateTest,
  shelveLayer,
  splitPrivate,
} from "@signalconf/node";
import type { Input, Inputs } from "./inputs.ts";
import type { Plan } from "./plan.ts";
import { resolveNow } from "./planned-sources.ts";

/** The paths of Shelve's private names, if the build has fetched them. */
function shelvePaths({ shelve, server, defaults }: Inputs): Segments[] {
  if (!shelve?.values) return [];
  const source = shelveLayer(() => shelve.values!);
  resolveNow([{ name: "the defaults", load: () => server?.shape ?? defaults }, source]);
  return source.sensitive();
}

/** Every key that the build knows to be server-only or sensitive. */
export function privateKeysIn(read: Inputs, options: Options): PrivateKeys {
  const { schema, serverSchema } = read.schema ?? {};
  return privateKeysOf(
    mergeTrees(schema?.types ?? {}, read.defaults),
    read.server?.shape ?? {},
    [options, schema, serverSchema].flatMap((each) => each?.sensitive ?? []),
    shelvePaths(read),
  );
}

/** `read` with no private key in the documents of the public folder, which the dev server hands to pages. */
export function withPublicDocuments(read: Inputs, plan: Plan, options: Options): Inputs {
  const isPrivate = privateTest(privateKeysIn(read, options));
  function pruned(input: Input, index: number): Input {
    if (plan.sources[index]!.kind !== "fetch" || !input.values) return input;
    const { kept, found } = splitPrivate(input.values, isPrivate, plan.strip);
    return found.length > 0 ? { ...input, values: kept, leftOut: found } : input;
  }
  const { inputs, unchecked } = read;
  return {
    ...read,
    inputs: inputs.map(pruned),
    unchecked: unchecked && { ...unchecked, inputs: unchecked.inputs.map(pruned) },
  };
}
