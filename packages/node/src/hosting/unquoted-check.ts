// Server bundles import this, so it uses none of Node's modules.
import { after, type CheckStep, type Fault, hiddenLeaves, scrub, valueAt } from "@signalconf/core";

const leavesOf = (value: unknown): unknown[] => hiddenLeaves(value, () => true, []).map(([, leaf]) => leaf);

/**
 * `check`, with no value of a service's document for backends in its messages. That document does not say which keys
 * are server-only, and this process may have one of them in its config.json, or nowhere.
 */
export const withoutServerValues = (check: CheckStep): CheckStep => ({
  ...check,
  run: (input, last) =>
    after(check.run(input, last), (result) => {
      const position = input.layers.findIndex((layer) => "hasServerValues" in layer);
      const values = input.layers[position]?.values;
      if (!values || result.faults.length === 0) return result;
      const all = leavesOf(values);
      function unquoted(fault: Fault): Fault {
        const { path, message } = fault.issue;
        const own = leavesOf(valueAt(values, path ? path.split(".") : []));
        const text = fault.position === position ? message.replace(/, got .*/s, "") : message;
        return { ...fault, issue: { ...fault.issue, message: scrub(text, own, all) } };
      }
      return { ...result, faults: result.faults.map(unquoted) };
    }),
});
