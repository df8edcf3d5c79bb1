import type { Fault } from "../merge/layer.ts";
import { mergeLayers } from "../merge/merge-layers.ts";
import { type Change, changesOf, withEdits } from "../values/change-list.ts";
import type { ConfigIssue } from "../values/error.ts";
import { after, type Maybe } from "../values/maybe.ts";
import { valueAt } from "../values/path.ts";
import type { Refused, Salvage } from "./source.ts";

/** Each trial may run a schema, so a search for the keys at fault ends here, and refuses what it has not cleared. */
const MAX_TRIALS = 64;

/** `"a"`, `"a.b"` and `"a.b.c"`, for the last. */
const pathsAlong = (dotted: string): string[] =>
  dotted.split(".").map((_, index, keys) => keys.slice(0, index + 1).join("."));

/** The changes at or above the keys that `faults` name. */
function namedBy(faults: Fault[], changes: Change[]): Map<Change, ConfigIssue> {
  const byPath = new Map(changes.map((change) => [change.path.join("."), change]));
  const named = new Map<Change, ConfigIssue>();
  for (const { issue } of faults)
    for (const path of pathsAlong(issue.path)) {
      const change = byPath.get(path);
      if (change && !named.has(change)) named.set(change, issue);
    }
  return named;
}

/** Splits between objects, as high up as it can, since the keys of one object may pass only together. */
function halves(changes: Change[], depth = 0): [Change[], Change[]] {
  const keys = [...new Set(changes.map(({ path }) => path[depth]))];
  if (keys.length === 1) return halves(changes, depth + 1);
  const firstKeys = new Set(keys.slice(0, keys.length / 2));
  const isFirst = ({ path }: Change): boolean => firstKeys.has(path[depth]);
  return [changes.filter(isFirst), changes.filter((change) => !isFirst(change))];
}

const idOf = ({ issue }: Fault): string => `${issue.path} ${issue.message}`;
const isMissingKey = ({ issue }: Fault): boolean => issue.source === "";

/** Lets each key that the check refuses keep its last good value, or have none, while the other keys apply. */
export const refuseKeys: Salvage = ({ layer, below, lastGood, faults, faultsWith }) => {
  const { name, values, schemaTypes } = layer;
  const changes = changesOf(lastGood, values);
  const refused = new Map<Change, ConfigIssue>();
  const remaining = (): Change[] => changes.filter((change) => !refused.has(change));
  let trials = 0;

  function tryOut(some: Change[]): Maybe<Fault[]> {
    trials++;
    return faultsWith(withEdits(lastGood, some));
  }

  function refuseAll(some: Change[], { issue }: Fault): void {
    // It may list every one of them.
    const message = issue.message.slice(0, 200);
    for (const change of some) refused.set(change, { path: change.path.join("."), message, source: name });
  }

  /** Gives the faults that name no changed key. Refusing one key may show a fault in another. */
  function refuseNamed(found: Fault[]): Maybe<Fault[]> {
    const named = namedBy(found, remaining());
    if (named.size === 0 || trials >= MAX_TRIALS) return found;
    for (const [change, issue] of named) refused.set(change, { ...issue, source: issue.source || name });
    return after(tryOut(remaining()), refuseNamed);
  }

  /** Gives `cleared` with those `suspects` that bring no new fault. */
  function search(cleared: Change[], suspects: Change[], isNew: (fault: Fault) => boolean): Maybe<Change[]> {
    if (suspects.length === 0) return cleared;
    return after(tryOut([...cleared, ...suspects]), (found) => {
      const fault = found.find(isNew);
      if (!fault) return [...cleared, ...suspects];
      if (suspects.length === 1 || trials >= MAX_TRIALS) {
        refuseAll(suspects, fault);
        return cleared;
      }
      const [first, second] = halves(suspects);
      return after(search(cleared, first, isNew), (more) => search(more, second, isNew));
    });
  }

  /** A strict object or a rule over several keys names only their parent, so the keys must be tried. */
  function refuseUnnamed(found: Fault[]): Maybe<unknown> {
    if (found.length === 0 || remaining().length === 0) return undefined;
    return after(tryOut([]), (without) => {
      const known = new Set(without.map(idOf));
      // Where required keys come from this layer, any part of it lacks some.
      const lacksKeys = without.some(isMissingKey);
      const isNew = (fault: Fault): boolean => !known.has(idOf(fault)) && !(lacksKeys && isMissingKey(fault));
      // The keys that this build has go first, so that many of another build cannot use up their trials.
      const merged = mergeLayers(below);
      const types = schemaTypes?.complete(merged) ?? merged;
      const isOwn = ({ path }: Change): boolean => valueAt(types, path.join(".").split(".")) !== undefined;
      const others = remaining().filter((change) => !isOwn(change));
      return after(search([], remaining().filter(isOwn), isNew), (cleared) => search(cleared, others, isNew));
    });
  }

  return after(after(refuseNamed(faults), refuseUnnamed), () => ({
    values: withEdits(lastGood, remaining()),
    refused: [...refused].map(([{ path }, issue]): Refused => ({ path, issue })),
  }));
};
