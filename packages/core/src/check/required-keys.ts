import { mergeTrees } from "../merge/defu.ts";
import type { ConfigIssue } from "../values/error.ts";
import { valueAt } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";
import type { CheckStep } from "./check-step.ts";

/** The check of a browser that has no validator. The build lists the keys that had no value yet, and their `types`. */
export function requiredKeys(types: Tree, required: ConfigIssue[]): CheckStep {
  return {
    schemaTypes: { complete: (defaults = {}) => mergeTrees(types, defaults) },
    run({ merged, faults }) {
      const missing = required.filter(({ path }) => (valueAt(merged, path.split(".")) ?? "") === "");
      return { snapshot: merged, faults: [...missing.map((issue) => ({ issue })), ...faults] };
    },
  };
}
