import { child, type ConfigRule, isArray, RULES, type Tree } from "@signalconf/core";
import { printable, type State } from "@signalconf/server";
import {
  type Fields,
  fieldsOf,
  requireRule,
  withFields,
  withoutRule,
  withValue,
} from "../client/rules/edit-rule.ts";
import { audienceText, valuesText } from "../client/rules/rule-changes.ts";
import {
  keysOf,
  listRules,
  refusedRulesNote,
  rulesOf,
  rulesSetting,
  statusOf,
  stillSetNotes,
} from "../client/rules/rule-state.ts";
import { HAND_BACK, NO_RULES_IN_BUILD, unknownKeyNotes } from "../client/rules/rule-warnings.ts";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { KEY, refusalNote, refusedAt, VALUE } from "../client/service-state.ts";
import {
  DRY_RUN_FLAG,
  FORCE_FLAG,
  MESSAGE_FLAG,
  type Write,
  writeOverrides,
} from "../client/write-overrides.ts";
import { type Command, command, type Context, type Report, UsageError } from "../terminal/command.ts";
import { print, table } from "../terminal/terminal.ts";

type Action = Pick<Write, "route" | "method" | "bodyOf" | "notesOf"> & { summary: string };

const ACTIONS = ["pause", "resume", "remove", "finish"] as const;
const MAX_SUMMARY = 200;

function listing(state: State, name: string | undefined, warn: Context["warn"]): Report {
  const { source, isOverridden, hidden, buildApplies } = rulesOf(state);
  if (name !== undefined) requireRule(state, name);
  const rules = listRules(state).filter((rule) => name === undefined || rule.name === name);
  for (const note of [refusedRulesNote(rules), refusalNote(refusedAt(state, RULES))])
    if (note) print(process.stderr, note);
  if (rules.length > 0 && buildApplies === false) warn(NO_RULES_IN_BUILD);
  for (const note of unknownKeyNotes(state, name)) warn(note);
  const rows = rules.map((rule) => [printable(rule.name), rule.state, audienceText(rule), valuesText(rule)]);
  const lines = [
    rules.length > 0
      ? `Rules from ${printable(source!)}\n${table(rows)}`
      : "There are no rules. Add one with: signalconf rollout NAME KEY VALUE --percent 10",
  ];
  if (name === undefined && hidden.length > 0)
    lines.push(
      `The build or its document also has ${printable(hidden.join(", "))}, which the overrides leave out. To go back to that list: ${HAND_BACK}`,
    );
  return {
    data: { ok: true, version: state.version, source, isOverridden, buildApplies, hidden, rules },
    text: lines.join("\n"),
  };
}

const isFraction = (percent = 0): boolean => percent > 0 && percent < 1;

/** Why nobody gets the values of a rule that was just written, or not the share that may be meant. */
function idleNotes(name: string, overrides: Tree, fields: Fields): string[] {
  const list = overrides[RULES];
  const rule = (isArray(list) ? list : []).find((each) => child(each, "name") === name) as
    ConfigRule | undefined;
  if (!rule || fields.off) return [];
  const status = statusOf(rule);
  const notes = [
    status === "paused" && `is paused, so nobody gets its values until: signalconf rollout ${name} --resume`,
    status === "ended" && `ended at ${rule.until}, so nobody gets its values. Change that with --until.`,
    fields.by && rule.percent === undefined && "has no --percent, so --by changes nothing.",
    isFraction(fields.percent) &&
      `is for ${fields.percent}%, fewer than 1 in 100 visitors. For a tenth of them, give --percent 10.`,
  ];
  return notes.flatMap((note) => (note ? printable(`The rule ${name} ${note}`) : []));
}

const editing = (summary: string, listOf: (state: State) => ConfigRule[]): Action => ({
  route: "overrides",
  method: "PATCH",
  bodyOf: (state) => ({ [RULES]: listOf(state) }),
  summary,
});

function finishNotes(state: State, name: string): string[] {
  const rule = listRules(state).find((each) => each.name === name)!;
  const othersSetting = (key: string): string[] => rulesSetting(state, key).filter((other) => other !== name);
  const idle = `The rule ${name} was not running (${rule.state}), and finishing it gives everyone its values at once.`;
  return [
    ...(rule.state === "running" ? [] : [printable(idle)]),
    ...unknownKeyNotes(state, name),
    ...keysOf(rule).flatMap((key) => stillSetNotes(key, othersSetting(key))),
  ];
}

const finishing = (name: string): Action => ({
  route: "rules/finish",
  method: "POST",
  bodyOf(state) {
    requireRule(state, name);
    return { name };
  },
  notesOf: (state) => finishNotes(state, name),
  summary: `Finish the rule ${name}`,
});

function changing(name: string, fields: Fields, setting?: { key: string; value: string }): Action {
  const { off, ...audience } = fields;
  const details = Object.entries(audience).map(
    ([field, value = "none"]) => `${field} ${typeof value === "string" ? value : JSON.stringify(value)}`,
  );
  const verb = "off" in fields ? (off ? "Pause" : "Resume") : "Change";
  const heading = setting ? `Roll out ${setting.key} with the rule ${name}` : `${verb} the rule ${name}`;
  const summary = details.length > 0 ? `${heading}: ${details.join(", ")}` : heading;
  return {
    ...editing(summary, (state) =>
      setting ? withValue(state, name, setting.key, setting.value, fields) : withFields(state, name, fields),
    ),
    notesOf: (state, overrides) => [...idleNotes(name, overrides, fields), ...unknownKeyNotes(state, name)],
  };
}

export const rolloutCommand: Command = command({
  name: "rollout",
  description: "Give some visitors another value, or list, change and finish such rules",
  example: "signalconf rollout new-checkout checkout.flow one-page --percent 10",
  args: {
    name: { type: "positional", required: false, description: "The rule. Without it, all are listed" },
    key: { ...KEY, required: false },
    value: { ...VALUE, required: false },
    percent: { type: "string", valueHint: "N", description: "The share of visitors, from 0 to 100, or none" },
    by: { type: "string", valueHint: "ATTRIBUTE", description: "What the share goes by (id)" },
    when: { type: "string", valueHint: "JSON", description: "A condition on the visitor's context, or none" },
    from: { type: "string", valueHint: "TIME", description: "Such as 2027-01-04T08:00:00Z, or none" },
    until: { type: "string", valueHint: "TIME", description: "When it ends, or none" },
    pause: { type: "boolean", description: "Keep the rule, and give nobody its values" },
    resume: { type: "boolean", description: "End a pause" },
    remove: { type: "boolean", description: "Remove the rule, and its values with it" },
    finish: { type: "boolean", description: "Make its values everyone's, and remove the rule" },
    ...DRY_RUN_FLAG,
    ...MESSAGE_FLAG,
    ...FORCE_FLAG,
    ...SERVICE_FLAGS,
  },
  async run(args, { warn, all }) {
    const { name, key, value, message, force, "dry-run": isDryRun } = args;
    const [chosen, second] = ACTIONS.filter((each) => args[each]);
    const fields = fieldsOf(all);
    const hasDetails = key !== undefined || Object.keys(fields).length > 0;
    if (second) throw new UsageError(`Give either --${chosen} or --${second}.`);
    if (key !== undefined && value === undefined)
      throw new UsageError(`Expected a value after ${printable(key)}.`);
    if ((chosen === "remove" || chosen === "finish") && hasDetails)
      throw new UsageError(`--${chosen} takes only the name of a rule.`);
    const client = clientOf(args.url);
    if (!chosen && !hasDetails) {
      if (message !== undefined || force || isDryRun)
        throw new UsageError("Expected a change, such as KEY VALUE, --percent or --pause.");
      return listing(await client<State>("state"), name, warn);
    }
    if (!name) throw new UsageError("Expected the name of a rule. List them with: signalconf rollout");

    function actionOf(name: string): Action {
      if (chosen === "finish") return finishing(name);
      if (chosen === "remove") return editing(`Remove the rule ${name}`, (state) => withoutRule(state, name));
      const pause = chosen && { off: chosen === "pause" || undefined };
      return changing(name, { ...fields, ...pause }, key === undefined ? undefined : { key, value: value! });
    }
    const { summary, ...action } = actionOf(name);
    const mustRun = chosen === undefined || chosen === "resume" ? name : undefined;
    const write = { message: message ?? summary.slice(0, MAX_SUMMARY), force, isDryRun, mustRun, warn };
    return writeOverrides(client, { ...action, ...write });
  },
});
