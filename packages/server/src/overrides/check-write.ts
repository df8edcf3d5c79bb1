import {
  changesOf,
  ConfigError,
  type ConfigIssue,
  isObject,
  MAX_BYTES,
  mergeLayers,
  mergeTrees,
  replaying,
  type Resolved,
  resolveOnce,
  RULES,
  runtimeLayer,
  type Source,
  sourceError,
  type Store,
  type Tree,
  unknownKeyIssue,
  unknownPaths,
  valueAt,
  withEdits,
  withoutPaths,
} from "@signalconf/core";
import { withoutRules } from "@signalconf/node";
import { letOthersRun } from "./let-others-run.ts";
import type { ServedConfig } from "./served-config.ts";
import { NAME, privateIssue, refusedIn, storedSource } from "./stored-source.ts";

/** Finding the nearest known key takes long, so only so many unknown ones are listed. */
export const MAX_UNKNOWN = 10;

export const UNKNOWN_REMEDY = "correct it. A forced write adds it, and every visitor can then read it";

/** What a write is checked against. */
export interface Situation {
  config: ServedConfig;
  check: Store["check"];
  resolved: Resolved;
  /** The overrides in the storage. */
  stored: Tree;
}

async function refuseUnknown(written: Tree, { resolved, check, stored }: Situation): Promise<void> {
  const merged = mergeLayers(resolved.layers.slice(0, -1));
  const known = check?.schemaTypes?.complete(merged) ?? merged;
  // A key that was forced in earlier is no longer new.
  const unknown = unknownPaths(written, known).filter((path) => valueAt(stored, path) === undefined);
  const issues: ConfigIssue[] = [];
  for (const path of unknown.slice(0, MAX_UNKNOWN)) {
    await letOthersRun();
    issues.push(unknownKeyIssue(path, known, NAME, UNKNOWN_REMEDY));
  }
  const more = unknown.length - issues.length;
  if (more > 0) issues.push({ path: "", message: `${more} more keys are not known`, source: NAME });
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

/** For judging the keys of a write by themselves. The rules are judged afterwards, over the result. */
export const apartFromRules = ({ config, check, resolved, stored }: Situation): Situation => ({
  config,
  check: check && { ...check, rules: undefined },
  resolved: { ...resolved, refused: resolved.refused?.filter(({ path }) => path[0] !== RULES) },
  stored: withoutRules(stored),
});

/** The overrides in effect keep the last good value of a refused key, so a write must pass beside that too. */
async function refuseConflicts(next: Tree, below: Source[], situation: Situation): Promise<void> {
  const { config, check, resolved, stored } = situation;
  const standing = new Set(refusedIn(resolved, stored, config).map(({ path }) => JSON.stringify(path)));
  const { accepted, error } = await resolveOnce(
    [...below, storedSource(config, () => next)],
    check,
    resolved,
  );
  if (!accepted) throw error!;
  const added = (accepted.refused ?? []).filter(({ path }) => !standing.has(JSON.stringify(path)));
  const issues = added.map(({ issue }) => issue);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

/**
 * The overrides to store in place of `wanted`, if what it changes passes. Only that part is nested, converted and
 * judged: the rest may be meant for another build, which reads it differently.
 */
export async function checkWrite(wanted: Tree, situation: Situation, force?: boolean): Promise<Tree> {
  const { config, check, resolved, stored } = situation;
  const changes = changesOf(stored, wanted);
  const pathsOf = (some: { path: string[] }[]): string[][] => some.map(({ path }) => path);
  const refused = refusedIn(resolved, stored, config);
  const untouched = withoutPaths(stored, [...pathsOf(changes), ...pathsOf(refused)]);
  const edits = changes.filter(({ written }) => written !== undefined);

  const below = resolved.layers.slice(0, -1).map((layer) => replaying(layer));
  const asSource = (values: Tree): Source => replaying(resolved.layers.at(-1)!, () => values);
  await letOthersRun();
  const trial = [...below, asSource(untouched), asSource(withEdits({}, edits))];
  const { attempted, error } = await resolveOnce(trial, check, resolved);
  const { layers, merged } = attempted;
  const written = runtimeLayer(
    layers.map((layer) => ({ ...layer, built: layer !== layers.at(-1) })),
    merged,
  );

  // First, since any other message might quote the value or advise forcing it in.
  const exposed = config.privatePaths?.(mergeTrees(mergeLayers(layers.slice(-1)), written)) ?? [];
  const issues = exposed.map((path) => privateIssue(path, config.serverAdvice));
  if (issues.length > 0) throw new ConfigError("invalid", issues);
  if (error) throw error;
  await letOthersRun();
  if (Buffer.byteLength(JSON.stringify(runtimeLayer(layers, merged))) > MAX_BYTES)
    throw sourceError("too-large", NAME, "expected the document to stay within 5 MB");
  await letOthersRun();
  if (!force) await refuseUnknown(written, situation);

  // A key that only gets another value keeps its place.
  const removed = changes.filter((change) => change.written === undefined || isObject(change.before));
  const next = mergeTrees(withoutPaths(stored, pathsOf(removed)), written);
  if (refused.length > 0) await refuseConflicts(next, below, situation);
  return next;
}
