import { type Change, changesOf, overrideChanges, REDACTED, type Tree, withEdits } from "@signalconf/core";
import { withoutRules } from "@signalconf/node";
import { printable, type State } from "@signalconf/server";
import { paint, table } from "../terminal/terminal.ts";
import { show } from "./service-state.ts";

/** A change as the commands print it. */
export interface ValueChange {
  path: string;
  old: unknown;
  new: unknown;
}

const toValueChange = ({ path, before, written }: Change): ValueChange => ({
  path: path.join("."),
  old: before,
  new: written,
});

export const listChanges = (before: unknown, after: unknown): ValueChange[] =>
  changesOf(before, after).map(toValueChange);

/** The value of each key if it had no override. */
function valuesBelow({ keys }: State): Tree {
  const edits = keys.map(({ path, sources, isServerOnly }) => {
    const below = sources.findLast(({ source }) => source !== "overrides");
    // The backends may have a value that the service does not know.
    return { path, written: !below && isServerOnly ? REDACTED : below?.value };
  });
  return withEdits({}, edits);
}

/** What storing `overrides` in place of those of `state` would change. */
export const expectedChanges = (state: State, overrides: Tree): ValueChange[] =>
  overrideChanges(withoutRules(state.overrides), withoutRules(overrides), valuesBelow(state)).map(
    toValueChange,
  );

/** In quotes, the mark of a hidden value would pass for the new text. */
const showSide = (value: unknown): string => (value === REDACTED ? REDACTED : show(value));

export const changeTable = (changes: ValueChange[], more: string[][]): string =>
  table([
    ...changes.map((each) => [
      printable(each.path),
      `${showSide(each.old)} → ${paint("green", showSide(each.new))}`,
    ]),
    ...more,
  ]);
