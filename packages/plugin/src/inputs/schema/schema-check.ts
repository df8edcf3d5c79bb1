import {
  ConfigError,
  type ConfigIssue,
  declaredTypes,
  missingIssue,
  schemaCheck,
  type Source,
  type Tree,
  valueAt,
  variablesSource,
} from "@signalconf/core";
import { knownPrefixes, type Options } from "@signalconf/node";
import type { Schema } from "../../runtime/schema-output.ts";
import { builtSources } from "../built-sources.ts";
import { placeholders, unfilled } from "../expansion.ts";
import type { Host } from "../host.ts";
import type { Inputs } from "../inputs.ts";
import { envRules, type Plan } from "../plan.ts";
import { resolveNow } from "../planned-sources.ts";
import { refuseSensitive } from "../public-secrets.ts";
import { ruleIssuesIn } from "../rules-check.ts";
import { outputInputs } from "./schema-defaults.ts";
import type { SchemaInput } from "./schema-file.ts";
import { synchronous } from "./schema-wait.ts";

function serverSources(read: Inputs, plan: Plan, options: Options, host: Host): Source[] {
  const { source, values, variables } = read.server!;
  const file = { ...source, secret: true, load: () => values };
  const sources = builtSources(read, plan).flatMap((built, index): Source[] => {
    const planned = plan.sources[index]!;
    if (planned.kind === "overrides") return [{ ...built, load: () => planned.values as Tree }];
    if (planned.kind !== "environment") return [built];
    return [
      built,
      variablesSource(
        "the build's environment",
        () => variables,
        envRules(plan, options, host),
        () => {},
      ),
    ];
  });
  const at = plan.sources.findLastIndex(({ kind }) => kind === "file") + 1;
  return sources.toSpliced(at, 0, options.expand ? unfilled(file) : file);
}

/** Runs one schema. A key that is absent, empty, `null` or yet to be filled waits for the deployment, and is no fault. */
function runSchema(
  which: keyof SchemaInput["missing"],
  sources: Source[],
  { schema: input, server }: Inputs,
  options: Options,
  host: Host,
): { issues: ConfigIssue[]; missing: ConfigIssue[] } {
  const described = input![which]!;
  const schema = synchronous(
    described.schema,
    { path: input!.path, root: host.root, which },
    () => (input!.waits = true),
  );
  const prefix = knownPrefixes(options)[0] ?? "";
  const missing = new Map<string, ConfigIssue>();
  const checks = {
    sensitive: options.sensitive,
    // The public schema has had its own run. Here it only tells which keys are public.
    schema: input!.schema && { ...input!.schema, schema: ACCEPT_ALL },
    [which]: { ...described, schema },
  };
  const onMissing = (issue: ConfigIssue): unknown => missing.set(issue.path, issue);
  const { attempted, error } = resolveNow(sources, schemaCheck({ ...checks, prefix, onMissing }));
  const { merged } = attempted;
  const issues = (error?.issues ?? []).filter((issue) => {
    const path = issue.path.split(".");
    const value = valueAt(merged, path);
    const isUnfilled =
      options.expand && value === valueAt(server?.values, path) && placeholders({ value })[0];
    if (value !== "" && value !== null && !isUnfilled) return true;
    onMissing(missingIssue(path, declaredTypes(checks), prefix));
    return false;
  });
  // Without `onMissing`, since a key that only a rule needs is not missing for everyone.
  if (options.rules) issues.push(...ruleIssuesIn(sources, schemaCheck({ ...checks, prefix }), host));
  return { issues, missing: [...missing.values()] };
}

const ACCEPT_ALL: Schema = {
  "~standard": { version: 1, vendor: "signalconf", validate: (value) => ({ value }) },
};

/** `read`, checked against its schemas. Throws a `ConfigError` for what must fail a build. */
export function withChecks(read: Inputs, plan: Plan, options: Options, host: Host): Inputs {
  refuseSensitive(read, options);
  const { schema } = read;
  if (!schema) return read;
  const { validateAtBuild = true, validateAtRuntime = true, onBuildError = "throw" } = options;
  const issues: ConfigIssue[] = [];
  let { documentError } = read;

  for (const which of ["schema", "serverSchema"] as const) {
    if (!schema[which] || !(validateAtBuild || (which === "schema" && !validateAtRuntime))) continue;
    const sources = which === "schema" ? builtSources(read, plan) : serverSources(read, plan, options, host);
    const found = runSchema(which, sources, read, options, host);
    schema.missing[which] = found.missing;
    issues.push(...found.issues);
  }

  if (validateAtBuild) {
    if (issues[0] && onBuildError === "throw") throw new ConfigError("invalid", issues);
    if (issues[0] && onBuildError === "warn") host.warn(new ConfigError("invalid", issues).message);
    const missing = Object.values(schema.missing).flat();
    if (missing[0])
      host.warn(
        `These keys have no value yet. The app will not start without them:${missing.map(({ path, message }) => `\n  ${path}   ${message}`).join("")}`,
      );
    const hasDocument = plan.sources.some(
      ({ kind }, index) => kind === "fetch" && read.inputs[index]!.values,
    );
    if (schema.schema && hasDocument && !issues[0]) {
      const found = runSchema("schema", builtSources(read, plan, true), read, options, host).issues;
      if (found[0]) documentError ??= new ConfigError("invalid", found);
    }
  }
  const unchecked = schema.schema && !validateAtRuntime ? outputInputs(read, plan, host.root) : undefined;
  return { ...read, documentError, unchecked };
}
