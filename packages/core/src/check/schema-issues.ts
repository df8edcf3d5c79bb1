import { type Fault, originOf } from "../merge/layer.ts";
import { mergeSteps } from "../merge/merge-layers.ts";
import { leafPaths } from "../merge/types.ts";
import { isEqual } from "../values/diff.ts";
import type { ConfigIssue } from "../values/error.ts";
import { valueAt } from "../values/path.ts";
import { isObject, type Tree } from "../values/tree.ts";
import { variableName } from "../variables/names.ts";
import type { CheckInput, Checks } from "./check-step.ts";
import { declaredTypes } from "./schema-types.ts";
import { scrub } from "./scrub.ts";
import type { Secrecy } from "./secrecy.ts";
import { hiddenLeaves } from "./sensitive.ts";
import type { Verdict } from "./validate.ts";

const MAX_NAMES = 4;

/** The issue for a key that no source sets. A missing object stands for the keys that `types` has in it. */
export function missingIssue(path: string[], types: Tree, prefix: string): ConfigIssue {
  const type = valueAt(types, path);
  const inner = isObject(type) ? leafPaths(type) : [];
  const paths = inner.length > 0 ? inner.map((rest) => [...path, ...rest]) : [path];
  const names = paths.slice(0, MAX_NAMES).map((each) => prefix + variableName(each));
  const more = paths.length > MAX_NAMES ? " and others" : "";
  return { path: path.join("."), message: `is required   set ${names.join(", ")}${more}`, source: "" };
}

/** The position of the last layer that changed the value at `path`. */
function lastToChange(steps: Tree[], path: string[]): number | undefined {
  const position = steps.findLastIndex(
    (step, index) => !isEqual(valueAt(steps[index - 1] ?? {}, path), valueAt(step, path)),
  );
  return position < 0 ? undefined : position;
}

/** The schemas' issues with their sources, and with no secret in them. */
export function schemaFaults(
  { issues }: Verdict,
  { layers, merged }: CheckInput,
  { isSecret }: Secrecy,
  checks: Checks,
): Fault[] {
  if (issues.length === 0) return [];
  const { prefix = "CONFIG_", onMissing } = checks;
  const types = declaredTypes(checks);
  const steps = mergeSteps(layers);
  const secretsAt = (path: string[]): unknown[] =>
    hiddenLeaves(valueAt(merged, path), isSecret, path).map(([, value]) => value);
  const allSecrets = secretsAt([]);

  const faults: Fault[] = [];
  for (const { path, message } of issues) {
    if (valueAt(merged, path) === undefined) {
      const issue = missingIssue(path, types, prefix);
      if (onMissing) onMissing(issue);
      else faults.push({ issue });
      continue;
    }
    const position = lastToChange(steps, path);
    const issue = {
      path: path.join("."),
      message: scrub(message, secretsAt(path), allSecrets),
      source: position === undefined ? "" : originOf(layers[position]!, path),
    };
    faults.push({ issue, position });
  }
  return faults;
}

/** A fault of the merge without the value that it quotes, where that may be a secret or hold one. */
export function withoutSecret(fault: Fault, { isSecret }: Secrecy): Fault {
  const { path, message } = fault.issue;
  if (!isSecret(path.split(".")) && !message.startsWith("expected an object")) return fault;
  return { ...fault, issue: { ...fault.issue, message: message.replace(/, got .*/s, "") } };
}
