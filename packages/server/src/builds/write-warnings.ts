import { isEqual, type Tree } from "@signalconf/core";
import { documentWith } from "../overrides/document.ts";
import { letOthersRun } from "../overrides/let-others-run.ts";
import type { Overrides } from "../overrides/overrides.ts";
import type { Builds, KnownBuild } from "./known-builds.ts";
import { type RefusedKey, refusedKeys } from "./refused-keys.ts";

const MAX_KEYS = 20;

/** The open tabs of one build will refuse a part of a write. */
export interface BuildWarning {
  id: string;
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
function sentence(streams: number, build: string, keys: number): string {
  const tabs = streams === 1 ? "1 open tab" : `${streams.toLocaleString("en")} open tabs`;
  const values = keys === 1 ? "this value" : `${keys.toLocaleString("en")} of these values`;
  return `At least ${tabs} of ${build} will refuse ${values}`;
}

/** Judges what would change if `values` became the overrides, against each known build that has streams open. */
export async function writeWarnings(
  values: Tree,
  overrides: Overrides,
  builds: Builds,
  warn: (message: string) => void,
): Promise<BuildWarning[]> {
  const { known } = await builds.census();
  const open = known.filter(({ streams }) => streams > 0);
  if (open.length === 0) return [];
  await overrides.sync();
  const before = overrides.document();
  const { check, resolved } = overrides.store();
  const after = await documentWith(values, { config: overrides.config(), check, resolved: resolved.peek()! });
  if (isEqual(before, after)) return [];

  const warnings: BuildWarning[] = [];
  for (const build of open) {
    const { id, streams } = build;
    await letOthersRun();
    try {
      const schema = await builds.schemaOf(id);
      if (!schema) throw new Error("its record is missing or cannot be read");
      const keys = await refusedKeys(schema, before, after);
      if (keys.length === 0) continue;
      const message = sentence(streams, nameOf(build, known), keys.length);
      warnings.push({ id, streams, keys: keys.slice(0, MAX_KEYS), message });
    } catch (error) {
      warn(
        `A write was not judged against the build ${id}, which has tabs open: ${(error as Error).message}`,
      );
    }
  }
  return warnings;
}
