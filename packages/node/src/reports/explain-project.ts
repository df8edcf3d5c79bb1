import {
  type ConfigIssue,
  explainer,
  isObject,
  isWithin,
  leafPaths,
  mergeTrees,
  redact,
  type Segments,
  similarKey,
  sourceError,
  unknownPaths,
  valueAt,
} from "@signalconf/core";
import { withinAny } from "./dotted-paths.ts";
import { expansionIssues, inspect, type ProjectView, settingsOf } from "./inspect.ts";
import { refuseNoConfig } from "./no-config.ts";

export interface ExplainedKey {
  path: string;
  /** Absent for a key that is unset. */
  value?: unknown;
  source?: string;
  /** Nearest first. */
  overrode: { source: string; value: unknown }[];
}

/** The keys at or below `wanted`, redacted, and what is wrong with the config. */
export async function explainProject(
  view: ProjectView,
  wanted = "",
): Promise<{ keys: ExplainedKey[]; issues: ConfigIssue[] }> {
  const settings = settingsOf(view);
  const inspection = await inspect(settings, { warn: view.warn });
  refuseNoConfig(view, settings, inspection);
  const { values, known, secrecy, isComplete } = inspection;
  const refused = await expansionIssues(settings, inspection);

  // Beside secrets, a key that nothing declares may be a misspelt or a transformed one.
  const hasSecrets = !isComplete || leafPaths(known).some(secrecy.isSecret);
  const isDoubtful = withinAny([
    ...(hasSecrets ? unknownPaths(values, known) : []).map((path) => path.join(".")),
    ...refused.map(({ path }) => path),
  ]);

  const isHidden = (path: Segments): boolean => secrecy.isSecret(path) || isDoubtful(path.join("."));

  const all = mergeTrees(known, values);
  const paths = leafPaths(all).filter((path) => !wanted || isWithin(path.join("."), wanted));
  const inner = valueAt(values, wanted.split("."));
  if (wanted && !paths[0] && inner !== undefined && !isObject(inner)) paths.push(wanted.split("."));
  if (wanted && !paths[0] && isComplete) {
    const nearest = similarKey(all, wanted);
    throw sourceError(
      "usage",
      "",
      `${wanted} is not a known key${nearest ? `: did you mean ${nearest}?` : ""}`,
    );
  }
  const explainPath = explainer(inspection.layers);
  const keys = paths.map((path): ExplainedKey => {
    const [winner, ...overrode] = explainPath(path)
      .reverse()
      .map(({ source, value }) => ({ source, value: redact(value, isHidden, path) }));
    const value = redact(valueAt(values, path), isHidden, path);
    return {
      path: path.join("."),
      value,
      source: winner?.source ?? (value === undefined ? undefined : "the schema"),
      overrode,
    };
  });
  return { keys, issues: [...inspection.issues, ...refused] };
}
