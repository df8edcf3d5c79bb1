import { type CheckStep, ConfigError, type ConfigIssue, RULES, type Source } from "@signalconf/core";
import {
  exposedByRules,
  ignoredRules,
  issueWarning,
  judgeRules,
  listIssues,
  misspeltIssues,
  type Options,
  privateTest,
  type RuleFindings,
  unknownRuleKeysWarning,
  withoutRules,
} from "@signalconf/node";
import { builtSources } from "./built-sources.ts";
import type { Host } from "./host.ts";
import type { Inputs } from "./inputs.ts";
import type { Plan } from "./plan.ts";
import { resolveNow, typesOnly } from "./planned-sources.ts";
import { privateKeysIn } from "./private-inputs.ts";

/** The issues of the rules in `sources`. A key that only a rule requires may still come with the deployment. */
export function ruleIssuesIn(sources: Source[], check: CheckStep, host: Host): ConfigIssue[] {
  const { layers } = resolveNow(sources, { schemaTypes: check.schemaTypes }).attempted;
  // The build's schemas answer at once.
  const { issues, missing } = judgeRules(layers, check) as RuleFindings;
  const heading = "Rules need these keys, which have no value yet. The app will not start without them:";
  if (missing.length > 0) host.warn(listIssues(heading, missing, (issue) => issue));
  return issues;
}

/** `read` with no rules in the bundle, which could not apply them. */
function withoutBuiltRules(read: Inputs, plan: Plan): Inputs {
  const inputs = read.inputs.map((input, index) => {
    const { values, template } = input;
    if (plan.sources[index]!.kind === "fetch" || !values) return input;
    return {
      ...input,
      values: withoutRules(values),
      template: template && { ...template, values: withoutRules(template.values) },
    };
  });
  return { ...read, inputs };
}

/** `read`, with its rules checked as far as no schema is needed. Throws a `ConfigError` for what must fail a build. */
export function withCheckedRules(read: Inputs, plan: Plan, options: Options, host: Host): Inputs {
  const withDocuments = builtSources(read, plan, true);
  const { layers } = resolveNow(withDocuments).attempted;
  const documents = layers.filter((_, index) => plan.sources[index]!.kind === "fetch");
  const built = layers.filter((layer) => !documents.includes(layer));
  const ignored = options.rules === undefined ? ignoredRules(layers, "give the plugin rules: true") : [];
  for (const issue of [...documents.flatMap(misspeltIssues), ...ignored]) host.warn(issueWarning(issue));
  if (!options.rules) return withoutBuiltRules(read, plan);
  if (layers.every(({ values }) => values?.[RULES] === undefined)) return read;

  const isPrivate = privateTest(privateKeysIn(read, options));
  const exposed = built.flatMap((layer) => exposedByRules(layer, isPrivate));
  if (exposed.length > 0) throw new ConfigError("invalid", exposed);

  const checks = { schema: read.schema?.schema };
  const issues = ruleIssuesIn(builtSources(read, plan), typesOnly(checks), host);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
  const unknown = unknownRuleKeysWarning(built, checks);
  if (unknown) host.warn(unknown);

  const deployed = read.documentError ? [] : ruleIssuesIn(withDocuments, typesOnly(checks), host);
  return deployed.length > 0 ? { ...read, documentError: new ConfigError("invalid", deployed) } : read;
}
