import {
  isWithin,
  overrideChanges,
  parseJson,
  RULES,
  type Tree,
  valueAt,
  withValueAt,
} from "@signalconf/core";
import { call, Failure } from "../client/call.ts";
import { readVersion } from "../client/versions.ts";
import { drafts, dropDrafts, setDraft } from "../state/drafts.ts";
import { success } from "../state/messages.ts";
import { ask, type Question } from "../state/question.ts";
import { base, load } from "../state/service.ts";
import { lineOf } from "../values/diff-lines.ts";
import { editLines } from "../values/edit-lines.ts";
import { nameOf, treeBelow, treeInEffect } from "../values/key.ts";
import { listLines } from "../values/rule-lines.ts";
import { isRulesPath } from "../values/rule.ts";
import { type DiffLine, show } from "../values/text.ts";
import { buildWarnings } from "./build-warnings.ts";
import { focusField } from "./focus.ts";

export const store = (body: Tree, version: number, message: string): Promise<unknown> =>
  call(`overrides?message=${encodeURIComponent(message)}`, { method: "PUT", body, version });

export async function finish(text: string): Promise<void> {
  success.value = text;
  await load({ adopt: true });
}

/** From the overrides in effect to these. */
export function linesTo(values: Tree): DiffLine[] {
  const { overrides, keys, rules } = base.value!;
  const changes = overrideChanges(overrides, values, { ...treeBelow(keys), [RULES]: rules.below });
  return changes.flatMap((change) => (isRulesPath(change) ? listLines(change) : lineOf(change)));
}

/** Has the service check these overrides, reviews them and stores them. Tells whether they were stored. */
export async function saveOverrides(
  body: Tree,
  asked: Question,
  done: string,
  warningsOf: (checked: Tree) => Promise<string[]> = buildWarnings,
): Promise<boolean> {
  const { version } = base.value!;
  const checked = await call<Tree>("overrides?check", { method: "PUT", body, version });
  const message = await ask({ ...asked, lines: linesTo(checked), warnings: await warningsOf(checked) });
  if (message === undefined) return false;
  await store(body, version, message);
  await finish(done);
  return true;
}

/** An override does not reach the visitors for whom a rule sets its key. */
function ruleWarnings(paths: string[][]): string[] {
  const overlaps = (a: string, b: string): boolean => isWithin(a, b) || isWithin(b, a);
  return base
    .value!.keys.filter(({ rules }) => rules.length > 0)
    .filter((key) => paths.some((path) => overlaps(nameOf(path), nameOf(key.path))))
    .map(({ path, rules }) => {
      const named = `${rules.length === 1 ? "rule" : "rules"} ${rules.map(show).join(", ")}`;
      return `${nameOf(path)} is also set by the ${named}. Visitors who match get the rule's value, and not this one.`;
    });
}

export async function reviewDrafts(): Promise<void> {
  const reviewed = [...drafts.value.values()];
  const unreadable = reviewed.find((draft) => !draft.isReset && !("value" in draft));
  if (unreadable) return focusField(unreadable.path);
  const { version, overrides } = base.value!;
  const body = reviewed.reduce((tree, { path, value }) => withValueAt(tree, path, value), overrides);
  const sent = drafts.value;
  const checked = await call<Tree>("overrides?check", { method: "PUT", body, version });
  const paths = reviewed.map(({ path }) => path);
  const warnings = [...ruleWarnings(paths), ...(await buildWarnings(checked))];
  // The user has typed on, and the review must show what is saved.
  if (drafts.value !== sent) return reviewDrafts();
  // What the service objected to before has passed now.
  for (const draft of reviewed) if (draft.error) setDraft({ ...draft, error: undefined });
  const saved = drafts.value;
  const lines = editLines(paths, base.value!.keys, checked);
  const message = await ask({ title: "Save these changes?", lines, warnings });
  if (message === undefined) return;
  await store(body, version, message);
  // An edit that was made while the request ran is not saved yet.
  drafts.value = new Map([...drafts.value].filter(([id, draft]) => saved.get(id) !== draft));
  await finish("Your changes are saved.");
}

export async function discardDrafts(): Promise<void> {
  dropDrafts();
  await load({ adopt: true });
}

export async function removeOverride(path: string[]): Promise<void> {
  const { version, overrides } = base.value!;
  const body = withValueAt(overrides, path, undefined);
  const message = await ask({ title: "Remove this override?", lines: linesTo(body) });
  if (message === undefined) return;
  await store(body, version, message);
  await finish("The override is removed.");
}

export async function rollBack(target: number): Promise<void> {
  const { values } = await readVersion(target);
  const { version } = base.value!;
  const title = `Roll back to version ${target}`;
  const warnings = await buildWarnings(values);
  const message = await ask({ title: `${title}?`, lines: linesTo(values), message: title, warnings });
  if (message === undefined) return;
  await call("rollback", { method: "POST", body: { version: target, message }, version });
  await finish(`The overrides are those of version ${target} again.`);
}

function readEntry(path: string[], json: string): unknown {
  const name = nameOf(path);
  if (!path.at(-1)) throw new Failure("Expected a name for the entry.");
  if (valueAt(treeInEffect(base.value!.keys), path) !== undefined)
    throw new Failure(`${name} exists already. Edit it in its row.`);
  try {
    return parseJson(json);
  } catch {
    throw new Failure(`${name}: expected JSON, such as true, 5 or "text".`);
  }
}

/** Tells whether the entry was saved. */
export async function addEntry(path: string[], json: string): Promise<boolean> {
  const body = withValueAt(base.value!.overrides, path, readEntry(path, json));
  return saveOverrides(body, { title: "Add this entry?" }, "The entry is added.");
}
