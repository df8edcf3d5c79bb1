import { type Source, stripPrefix } from "@signalconf/core";
import type { BuiltConfig } from "./manifest.ts";

/** All that decides which documents the tabs of one build take. Nothing in it is server-only. */
export interface BuildRecord extends Pick<
  BuiltConfig,
  "sources" | "documentAt" | "strip" | "keepText" | "keepDots" | "jsonSchema" | "rules"
> {
  id: string;
}

/** Nothing for a build whose streams do not name it. */
export function buildRecordOf(built: BuiltConfig): BuildRecord | undefined {
  const { live, documentAt, strip, keepText, keepDots, rules } = built;
  if (!live) return undefined;
  // A browser is not told the types of the keys that have no default.
  const sources = built.sources.map(({ name, values, untyped }) => ({ name, values, untyped }));
  const jsonSchema = live.runsSchema ? built.jsonSchema : undefined;
  return { id: live.id, sources, documentAt, strip, keepText, keepDots, jsonSchema, rules };
}

/** The sources that a build has in its bundle, lowest first. */
export const bundleSources = ({ sources, strip, keepText, keepDots }: Omit<BuildRecord, "id">): Source[] =>
  sources.map(({ values, unset = {}, ...source }) =>
    stripPrefix(
      { ...source, keepText, keepDots, built: true, load: () => values, unset: () => unset },
      source.untyped ? [] : strip,
    ),
  );
