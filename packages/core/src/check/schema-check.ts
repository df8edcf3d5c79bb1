import type { Fault } from "../merge/layer.ts";
import { isEqual } from "../values/diff.ts";
import { after } from "../values/maybe.ts";
import { share } from "../values/share.ts";
import type { Tree } from "../values/tree.ts";
import type { Checks, CheckStep } from "./check-step.ts";
import { schemaFaults, withoutSecret } from "./schema-issues.ts";
import { schemaTypesOf } from "./schema-types.ts";
import { defaultsPosition, secrecyOf } from "./secrecy.ts";
import { type PathTest, protect } from "./sensitive.ts";
import { validate } from "./validate.ts";

function contentOf(value: object): unknown {
  if (value instanceof Date) return value.getTime();
  if (value instanceof URL || value instanceof RegExp) return value.toString();
  if (value instanceof Set || value instanceof Map) return [...value];
  return value;
}

/** A transform makes a new Date or URL on each run. One that says the same as the last keeps its identity. */
function saysTheSame(last: unknown, next: unknown): boolean {
  if (!(last instanceof Object && next instanceof Object)) return false;
  return last.constructor === next.constructor && isEqual(contentOf(last), contentOf(next));
}

/** `values`, frozen and safe to print, with the equal parts of `last`. */
export function toSnapshot(values: Tree, last: Tree | undefined, isSensitive: PathTest | undefined): Tree {
  const shared = share(last, values, saysTheSame);
  return (isSensitive ? protect(shared, last, isSensitive) : shared) as Tree;
}

/** The step that runs the schemas, and keeps secrets out of messages and printed snapshots. */
export function schemaCheck(checks: Checks): CheckStep {
  return {
    checks,
    schemaTypes: schemaTypesOf(checks),
    run(input, last) {
      const secrecy = secrecyOf(input.layers, checks);
      // A start cannot leave out the defaults, since the schema would then miss their other keys.
      const kept = last ? undefined : defaultsPosition(input.layers);
      const spareDefaults = (fault: Fault): Fault =>
        fault.position === kept ? { issue: fault.issue } : fault;
      return after(validate(input.merged, checks, secrecy), (verdict) => {
        const faults = [
          ...input.faults.map((fault) => withoutSecret(fault, secrecy)),
          ...schemaFaults(verdict, input, secrecy, checks),
        ];
        const isSensitive = secrecy.hasSensitiveKeys ? secrecy.isSensitive : undefined;
        return { snapshot: toSnapshot(verdict.output, last, isSensitive), faults: faults.map(spareDefaults) };
      });
    },
  };
}
