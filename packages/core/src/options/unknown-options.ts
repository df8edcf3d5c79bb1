import { printWarning } from "../values/error.ts";
import { editDistance } from "./edit-distance.ts";

/** Every option of a type and no other, so that a list cannot drift from its type. */
export type OptionNames<Options> = Record<keyof Options, true>;

function similarOption(name: string, known: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let fewest = name.length / 2 + 1;
  for (const option of known) {
    const edits = editDistance(name.toLowerCase(), option.toLowerCase(), fewest);
    if (edits >= fewest) continue;
    nearest = option;
    fewest = edits;
  }
  return nearest;
}

/** What to say of `name`, which is none of `known`: the nearest of them, or else all. */
export function optionAdvice(name: string, known: readonly string[]): string {
  const similar = similarOption(name, known);
  return similar ? `Did you mean ${similar}?` : `Take it out. The options are: ${known.join(", ")}.`;
}

/** A warning for each option that is set and not `known`. `what` names the receiver, such as `"fetchSource()"`. */
export const unknownOptions = (what: string, options: object, known: readonly string[]): string[] =>
  // JavaScript may pass anything, and the indexes of a string are no options.
  Object.entries(typeof options === "object" ? (options ?? {}) : {})
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => `${name} is not an option of ${what}, and is ignored. ${optionAdvice(name, known)}`);

/** Prints the warnings of `unknownOptions`. */
export function warnOfUnknown<Options extends object>(
  what: string,
  options: Options,
  known: NoInfer<OptionNames<Options>>,
  warn: (message: string) => void = printWarning,
): void {
  for (const warning of unknownOptions(what, options, Object.keys(known))) warn(warning);
}
