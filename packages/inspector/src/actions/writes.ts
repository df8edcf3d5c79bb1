import { overrideChanges, type Tree, withValueAt } from "@signalconf/core";
import { call } from "../client/call.ts";
import { readVersion } from "../client/versions.ts";
import { drafts, dropDrafts, setDraft } from "../state/drafts.ts";
import { success } from "../state/messages.ts";
import { ask } from "../state/question.ts";
import { base, load } from "../state/service.ts";
import { type DiffLine, lineOf } from "../values/diff-lines.ts";
import { editLines } from "../values/edit-lines.ts";
import { treeBelow } from "../values/key.ts";
import { buildWarnings } from "./build-warnings.ts";
import { focusField } from "./focus.ts";

const store = (body: Tree, version: number, message: string): Promise<unknown> =>
  call(`overrides?message=${encodeURIComponent(message)}`, { method: "PUT", body, version });

async function finish(text: string): Promise<void> {
  success.value = text;
  await load({ adopt: true });
}

function linesTo(values: Tree): DiffLine[] {
  const { overrides, keys } = base.value!;
  return overrideChanges(overrides, values, treeBelow(keys)).map(lineOf);
}

export async function reviewDrafts(): Promise<void> {
  const reviewed = [...drafts.value.values()];
  const unreadable = reviewed.find((draft) => !draft.isReset && !("value" in draft));
  if (unreadable) return focusField(unreadable.path);
  const { version, overrides } = base.value!;
  const body = reviewed.reduce((tree, { path, value }) => withValueAt(tree, path, value), overrides);
  const sent = drafts.value;
  const checked = await call<Tree>("overrides?check", { method: "PUT", body, version });
  const warnings = await buildWarnings(checked);
  // The user has typed on, and the review must show what is saved.
  if (drafts.value !== sent) return reviewDrafts();
  // What the service objected to before has passed now.
  for (const draft of reviewed) if (draft.error) setDraft({ ...draft, error: undefined });
  const saved = drafts.value;
  const lines = editLines(
    reviewed.map(({ path }) => path),
    base.value!.keys,
    checked,
  );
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
