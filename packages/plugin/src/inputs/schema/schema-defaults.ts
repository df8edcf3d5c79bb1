import {
  child,
  ConfigError,
  type ConfigRule,
  hiddenLeaves,
  isObject,
  isScalar,
  mergeLayers,
  issuesOf,
  RULES,
  schemaTypesOf,
  sourceError,
  type Tree,
} from "@signalconf/core";
import type { Result } from "../../runtime/schema-output.ts";
import type { Inputs } from "../inputs.ts";
import type { Plan } from "../plan.ts";
import { synchronous } from "./schema-wait.ts";

const OPTION = "validateAtRuntime: false";

/** The part of `output` at the keys that `layer` sets. */
const within = (output: unknown, layer: unknown): unknown =>
  isObject(output) && isObject(layer)
    ? Object.fromEntries(Object.keys(layer).map((key) => [key, within(child(output, key), layer[key])]))
    : output;

/** What the schema makes of `input`, which must be JSON. */
function outputOf(input: Tree, read: Inputs, root: string): Tree {
  const { path, schema } = read.schema!;
  const job = { path, root, which: "schema", forgives: true } as const;
  // ArkType cannot transform a frozen input.
  const result = synchronous(schema!.schema, job)["~standard"].validate(structuredClone(input)) as Result;
  if (result.issues) throw sourceError("source-failed", OPTION, issuesOf(result)[0]!.message);
  const snapshot = result.value as Tree;

  const message =
    "the schema's output is not JSON, so only the validator can make it: remove the transform or the option";
  const issues = hiddenLeaves(snapshot, () => true)
    .filter(([, value]) => !isScalar(value))
    .map(([at]) => ({ path: at.join("."), message, source: OPTION }));
  if (issues[0]) throw new ConfigError("usage", issues);
  return snapshot;
}

/** What a browser with no validator starts from: the schema's output in the place of the build's values. */
export function outputInputs(read: Inputs, plan: Plan, root: string): Pick<Inputs, "inputs" | "snapshot"> {
  const { keepText, keepDots } = plan;
  const schemaTypes = schemaTypesOf({ schema: read.schema!.schema });
  const snapshot = outputOf(read.snapshot, read, root);

  function outputRule(rule: ConfigRule): ConfigRule {
    const layer = { name: rule.name, values: rule.values, keepText, keepDots, schemaTypes };
    const merged = mergeLayers([{ name: "the build", values: read.snapshot, keepDots: true }, layer]);
    return { ...rule, values: within(outputOf(merged, read, root), mergeLayers([layer])) as Tree };
  }

  const isFixed = plan.sources.map(({ kind }) => kind !== "fetch" && kind !== "global");
  const first = isFixed.indexOf(true);
  if (first < 0) throw sourceError("usage", OPTION, "the schema's defaults need a file source to stand in");
  const inputs = read.inputs.map((input, index) => {
    if (!isFixed[index]) return input;
    const layer = mergeLayers([{ ...input, keepDots }]);
    const values = index === first ? snapshot : (within(snapshot, layer) as Tree);
    // The build has checked the list. `null` sets no rules, as an empty one does.
    const rules = input.values?.[RULES] as ConfigRule[] | null | undefined;
    if (rules === undefined) return { ...input, values };
    return { ...input, values: { ...values, [RULES]: (rules ?? []).map(outputRule) } };
  });
  return { inputs, snapshot };
}
