import { type ConfigIssue, MAX_BYTES, sourceError } from "@signalconf/core";
import { expand, type Scope } from "./expand.ts";
import type { Assignment } from "./syntax.ts";

/** An assignment, with its file and line. */
export type Located = Assignment & { origin: string };

/** An assignment's value, and what is wrong with it or with those that it refers to. */
export interface Expanded {
  value: string;
  /** Where the syntax has cut it short. These may name a variable that is really a piece of a password. */
  losses: Set<string>;
  /** Where it may not be what was meant. These hold no part of a value. */
  doubts: Set<string>;
  /** The first `${X:?message}` that failed. */
  failure?: Omit<ConfigIssue, "path">;
}

const MAX_WARNINGS = 5;
const MAX_NESTING = 400;
/** A few lines that each repeat the one before can spell gigabytes. */
const MAX_FILLED = 4 * MAX_BYTES;

function note(warnings: Set<string>, added: Iterable<string>): void {
  for (const warning of added) if (warnings.size < MAX_WARNINGS) warnings.add(warning);
}

/** Gives a function that expands an assignment. References go to the `winners`, and else to `real`. */
export function expander(
  winners: Map<string, Located>,
  real: (name: string) => string | undefined,
): (assignment: Located) => Expanded {
  const done = new Map<Located, Expanded | undefined>();
  const defaults = new Map<string, string>();
  let depth = 0;
  let filled = 0;

  function scopeOf(assignment: Located, result: Expanded): Scope {
    const { name, origin } = assignment;
    function refuse(expected: string): never {
      throw sourceError("too-large", origin, `expected ${expected}: write out the value of ${name}`);
    }
    function nested<Result>(run: () => Result): Result {
      if (++depth > MAX_NESTING) refuse(`references at most ${MAX_NESTING} deep`);
      const inner = run();
      depth--;
      return inner;
    }
    function valueOf(other: string): string | undefined {
      const winner = winners.get(other);
      const inner = winner && nested(() => expanded(winner));
      note(result.losses, inner?.losses ?? []);
      note(result.doubts, inner?.doubts ?? []);
      result.failure ??= inner?.failure;
      const own = winner ? inner?.value : real(other);
      const value = own || (defaults.get(other) ?? own);
      filled += value?.length ?? 0;
      if (filled > MAX_FILLED) refuse("references to fill in at most 20 MB");
      return value;
    }
    return {
      valueOf,
      nested,
      assign: (other, value) => defaults.set(other, value),
      onUnset: (other = "a variable") =>
        note(result.losses, [
          `${origin}: ${name} refers to ${other}, which is not set, so that part is lost. Write \\$ for a dollar sign.`,
        ]),
      onDoubt: (doubt) => note(result.doubts, [`${origin}: ${name} ${doubt}`]),
      onRequired(other, message) {
        const why = message ? ` (${JSON.stringify(message.slice(0, 200))})` : "";
        result.failure ??= {
          message: `needs ${other}, which has no value${why}: set ${other}`,
          source: origin,
        };
      },
    };
  }

  function expanded(assignment: Located): Expanded | undefined {
    if (done.has(assignment)) return done.get(assignment);
    // While it is being expanded it counts as unset, which ends a cycle.
    done.set(assignment, undefined);
    const { origin, warning, doubt } = assignment;
    const located = (message: string | undefined): Set<string> =>
      new Set(message ? [`${origin}: ${message}`] : []);
    const result: Expanded = { value: "", losses: located(warning), doubts: located(doubt) };
    result.value = expand(assignment.value, scopeOf(assignment, result));
    done.set(assignment, result);
    return result;
  }

  // Only a reference can meet an assignment that is under way.
  return (assignment) => expanded(assignment)!;
}
