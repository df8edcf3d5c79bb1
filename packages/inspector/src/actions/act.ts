import { isWithin } from "@signalconf/core";
import { Failure } from "../client/call.ts";
import { drafts, setDraft } from "../state/drafts.ts";
import { notice, success } from "../state/messages.ts";
import { hasUnsavedRule } from "../state/rule-draft.ts";
import { isBusy, load, status } from "../state/service.ts";
import { nameOf } from "../values/key.ts";
import { focusField, rescueFocus } from "./focus.ts";
import { handleLockout } from "./session.ts";

async function explainConflict(): Promise<void> {
  await load({ adopt: true });
  const hasEdits = drafts.value.size > 0 || hasUnsavedRule.value;
  const advice = hasEdits ? "your edits are kept: review them again" : "you can try again";
  notice.value = `Someone else has saved version ${status.value!.version} in the meantime, so nothing of yours was saved. Their values are shown now, and ${advice}.`;
}

/** Puts each issue beside the edit that it is about. If one has no such place, the whole message is shown. */
async function showIssues({ issues, message }: Failure): Promise<void> {
  const edits = [...drafts.value.values()];
  const placed = issues.flatMap((issue) => {
    const draft = edits.find(({ path }) => isWithin(issue.path, nameOf(path)));
    if (!draft) return [];
    const isInside = issue.path !== nameOf(draft.path);
    return { ...draft, error: isInside ? `${issue.path}: ${issue.message}` : issue.message };
  });
  placed.toReversed().forEach(setDraft);
  if (placed.length === 0 || placed.length < issues.length) notice.value = message;
  if (placed[0]) await focusField(placed[0].path);
}

async function explain(failure: unknown): Promise<void> {
  if (!(failure instanceof Failure)) throw failure;
  if (handleLockout(failure)) return;
  if (failure.status === 412) await explainConflict().catch(explain);
  else await showIssues(failure);
}

/** Runs what the user asked for, one thing at a time, and shows its failure. */
export function act(action: () => Promise<unknown>): void {
  if (isBusy.value) return;
  isBusy.value = true;
  notice.value = "";
  success.value = "";
  void action()
    .catch(explain)
    .finally(() => {
      isBusy.value = false;
      void rescueFocus();
    });
}
