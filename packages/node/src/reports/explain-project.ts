import {
  type ConfigIssue,
  explainer,
  isObject,
  isWithin,
  layersWithRules,
  leafPaths,
  mergeTrees,
  type Outcome,
  redact,
  ruleAt,
  schemaCheck,
  type Segments,
  similarKey,
  sourceError,
  unknownPaths,
  valueAt,
} from "@signalconf/core";
import { tryRules } from "../rules/try-rules.ts";
import { withinAny } from "./dotted-paths.ts";
import { expansionIssues, inspect, type ProjectView, settingsOf } from "./inspect.ts";
import { refuseNoConfig } from "./no-config.ts";
import { ruleIssues, TURN_ON } from "./rule-issues.ts";

export interface ExplainedKey {
  path: string;
  /** Absent for a key that is unset. */
  value?: unknown;
  source?: string;
  /** The name of the rule that won, for a context. */
  rule?: string;
  /** Nearest first. */
  overrode: { source: string; value: unknown; rule?: string }[];
  /** Without a context: the names of the rules that set it for some visitors, now or later. Absent if none does. */
  rules?: string[];
}

function rulesThatMaySet(outcome: Outcome, path: Segments): string[] | undefined {
  const names = (outcome.rules ?? [])
    .filter(({ rule }) => !rule.off && !(rule.until && Date.parse(rule.until) <= Date.now()))
    .flatMap((rule) => ruleAt({ ...outcome, applied: [rule] }, path)?.name ?? []);
  return names.length > 0 ? names : undefined;
}

/** A browser would make up an id, so the answer for such a context is not what its visitor sees. */
function lacksId({ rules = [], visit }: Outcome): boolean {
  const goesById = rules.some(
    ({ rule }) => !rule.off && rule.percent !== undefined && (rule.by ?? "id") === "id",
  );
  return goesById && visit?.context.id === null;
}

/** The keys at or below `wanted`, redacted, and what is wrong with the config. Rules apply only for a `context`. */
export async function explainProject(
  view: ProjectView,
  wanted = "",
  context?: object,
): Promise<{ keys: ExplainedKey[]; issues: ConfigIssue[] }> {
  const settings = settingsOf(view);
  const inspection = await inspect(settings, { warn: view.warn });
  refuseNoConfig(view, settings, inspection);
  const { layers, checks, known, secrecy, isComplete } = inspection;
  const { rules } = settings.options;
  if (context && !rules) throw sourceError("usage", "--context", `rules are off: ${TURN_ON}`);
  if (context && settings.options.live)
    view.warn(
      "This leaves out the service's overrides and rules, so the visitor may get other values. The service's inspector shows what a context gets there.",
    );
  const tried = rules && isComplete ? await tryRules(layers, schemaCheck(checks), context) : undefined;
  const outcome = tried?.outcome;
  const values = outcome?.snapshot ?? inspection.values;
  if (outcome && lacksId(outcome))
    view.warn("The context has no id, so no rule whose percent goes by id matches it.");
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
  const explainPath = explainer(outcome ? layersWithRules(outcome) : layers);
  const keys = paths.map((path): ExplainedKey => {
    const [winner, ...overrode] = explainPath(path)
      .reverse()
      .map(({ source, value, rule }) => ({ source, value: redact(value, isHidden, path), rule }));
    const value = redact(valueAt(values, path), isHidden, path);
    return {
      path: path.join("."),
      value,
      source: winner?.source ?? (value === undefined ? undefined : "the schema"),
      rule: winner?.rule,
      overrode,
      rules: outcome && !context ? rulesThatMaySet(outcome, path) : undefined,
    };
  });
  const together = (outcome?.refused ?? []).map(({ issue }) => issue);
  const ofRules = await ruleIssues(inspection, settings.options);
  return { keys, issues: [...inspection.issues, ...ofRules, ...together, ...refused] };
}
