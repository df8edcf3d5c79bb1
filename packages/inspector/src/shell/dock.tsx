/** @jsxImportSource preact */
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { discardDrafts, reviewDrafts } from "../actions/writes.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { drafts } from "../state/drafts.ts";
import { notice, outage, success } from "../state/messages.ts";
import { linkTo, place } from "../state/place.ts";
import { hasUnsavedRule } from "../state/rule-draft.ts";
import { mayWrite, needsToken } from "../state/service.ts";
import { plural } from "../values/text.ts";

const SUCCESS_STAYS = 5000;

/** Messages and unsaved changes, which stay in sight however far the page is scrolled. */
export function Dock(): JSX.Element {
  useSignalEffect(() => {
    if (!success.value) return;
    const timer = setTimeout(() => (success.value = ""), SUCCESS_STAYS);
    return () => clearTimeout(timer);
  });
  const count = needsToken.value ? 0 : drafts.value.size;
  return (
    <div class="dock">
      <div role="alert">
        {outage.value && outage.value !== notice.value && <p class="banner bad">{outage.value}</p>}
        {notice.value && (
          <div id="notice" class="banner bad">
            <p>{notice.value}</p>
            <button class="small" onClick={() => (notice.value = "")}>
              Dismiss
            </button>
          </div>
        )}
      </div>
      <div role="status">{success.value && <p class="banner good">{success.value}</p>}</div>
      {hasUnsavedRule.value && !needsToken.value && place.value.view !== "rules" && (
        <p class="banner warn" role="status">
          You have <a href={linkTo({ view: "rules" })}>an unsaved rule</a>.
        </p>
      )}
      {count > 0 && (
        <div id="pending">
          <span role="status">{plural(count, "unsaved change")}</span>
          <ActionButton action={discardDrafts}>Discard</ActionButton>
          {mayWrite.value && (
            <ActionButton class="primary" action={reviewDrafts}>
              Review
            </ActionButton>
          )}
        </div>
      )}
    </div>
  );
}
