import { similarKey } from "./nearest-key.ts";

/** What to say of `name`, which is none of `known`: the nearest of them, or else all. */
export function optionAdvice(name: string, known: readonly string[]): string {
  const similar = similarKey(Object.fromEntries(known.map((option) => [option, true])), name);
  return similar ? `Did you mean ${similar}?` : `Take it out. The options are: ${known.join(", ")}.`;
}

/** A warning for each option that is set and not `known`. `what` names the receiver, such as `"fetchSource()"`. */
export const unknownOptions = (what: string, options: object, known: readonly string[]): string[] =>
  // JavaScript may pass anything, and the indexes of a string are no options.
  Object.entries(typeof options === "object" ? (options ?? {}) : {})
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => `${name} is not an option of ${what}, and is ignored. ${optionAdvice(name, known)}`);
