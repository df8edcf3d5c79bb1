import { isEqual, type Resolved, RULES, rulesInEffect, type Tree } from "@signalconf/core";
import { documentOf, resolvedWith, rulesOf } from "../overrides/document.ts";
import { letOthersRun } from "../overrides/let-others-run.ts";
import type { Overrides } from "../overrides/overrides.ts";
import { withRuleList } from "../overrides/rules/rule-list.ts";
import type { Builds, KnownBuild } from "./known-builds.ts";
import { changedRules, type RefusedKey, refusedKeys } from "./refused-keys.ts";

const MAX_KEYS = 20;

/** The open tabs of one build will refuse a part of a write, or not follow its rules. */
export interface BuildWarning {
  /** `null` for the streams whose build is unknown. */
  id: string | null;
  streams: number;
  /** The first twenty. */
  keys: RefusedKey[];
  message: string;
}

function nameOf(build: KnownBuild, known: KnownBuild[]): string {
  const age = known.indexOf(build) - known.findIndex(({ isCurrent }) => isCurrent);
  if (age === 0) return "the current build";
  if (age === 1) return "the last build";
  return age < 0 ? "a newer build" : "an earlier build";
}

/** The tabs of one browser share a stream, so there may be more of them than streams. */
const tabsOf = (streams: number, build: string): string =>
  `At least ${streams === 1 ? "1 open tab" : `${streams.toLocaleString("en")} open tabs`} of ${build}`;

function refusing(id: string, streams: number, build: string, keys: RefusedKey[]): BuildWarning[] {
  if (keys.length === 0) return [];
  const values = keys.length === 1 ? "this value" : `${keys.length.toLocaleString("en")} of these values`;
  const message = `${tabsOf(streams, build)} will refuse ${values}`;
  return [{ id, streams, keys: keys.slice(0, MAX_KEYS), message }];
}

function notFollowing(id: string | null, streams: number, build: string, rules: string[]): BuildWarning[] {
  if (streams === 0 || rules.length === 0) return [];
  const reason = "applies only in builds with the option `rules`";
  const keys = rules.slice(0, MAX_KEYS).map((name) => ({ path: [RULES, name], reason }));
  const message = `${tabsOf(streams, build)} will not follow ${rules.length === 1 ? "this rule" : "these rules"}`;
  return [{ id, streams, keys, message }];
}

/** Judges what would change if `values` became the overrides, against each known build that has streams open. */
export async function writeWarnings(
  values: Tree,
  overrides: Overrides,
  builds: Builds,
  warn: (message: string) => void,
): Promise<BuildWarning[]> {
  const { known, unknownWithoutRules } = await builds.census();
  const open = known.filter(({ streams }) => streams > 0);
  if (open.length + unknownWithoutRules === 0) return [];
  await overrides.sync();
  const config = overrides.config();
  const { check, resolved } = overrides.store();
  const now = resolved.peek()!;
  const next = await resolvedWith(values, { config, check, resolved: now });
  const formsOf = (result: Resolved): { plain: Tree; ruled: Tree } => {
    const plain = documentOf(result, config);
    return { plain, ruled: withRuleList(plain, rulesOf(result, config)) };
  };
  const [before, after] = [formsOf(now), formsOf(next)];
  if (isEqual(before.ruled, after.ruled)) return [];
  // The build's own rules are no news when the overrides take the list over.
  const rules = changedRules(withRuleList({}, rulesInEffect(now)), after.ruled);

  const warnings: BuildWarning[] = [];
  for (const build of open) {
    const { id, streams } = build;
    await letOthersRun();
    try {
      const schema = await builds.schemaOf(id);
      if (!schema) throw new Error("its record is missing or cannot be read");
      const form = schema.rules ? "ruled" : "plain";
      const name = nameOf(build, known);
      warnings.push(...refusing(id, streams, name, await refusedKeys(schema, before[form], after[form])));
      if (!schema.rules) warnings.push(...notFollowing(id, streams, name, rules));
    } catch (error) {
      warn(
        `A write was not judged against the build ${id}, which has tabs open: ${(error as Error).message}`,
      );
    }
  }
  return [...warnings, ...notFollowing(null, unknownWithoutRules, "an unknown build", rules)];
}
