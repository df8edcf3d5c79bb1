/** @jsxImportSource preact */
import type { JSX } from "preact";
import { act } from "../actions/act.ts";
import { fieldId } from "../actions/focus.ts";
import { reviewDrafts } from "../actions/writes.ts";
import { Editor } from "../editors/editor.tsx";
import { formatted } from "../editors/json-field.tsx";
import { asksForReview } from "../editors/review-key.ts";
import { Swatch } from "../parts/swatch.tsx";
import { type Draft, drafts, dropDraft, setDraft } from "../state/drafts.ts";
import { holdsColour } from "../values/colour.ts";
import { type Key, nameOf, valueBelow } from "../values/key.ts";
import { limitsOf } from "../values/limits.ts";
import { show } from "../values/text.ts";

function onKeyDown(event: KeyboardEvent): void {
  if (!asksForReview(event) || drafts.value.size === 0) return;
  event.preventDefault();
  act(reviewDrafts);
}

export function EditableValue({ of, draft }: { of: Key; draft?: Draft }): JSX.Element {
  const { path } = of;
  const id = fieldId(path);
  const startsFrom = draft?.isReset ? valueBelow(of) : of.value;
  const limits = limitsOf(of);
  return (
    <div class="value" onKeyDown={onKeyDown}>
      <Editor
        of={of}
        value={draft && "value" in draft ? draft.value : startsFrom}
        text={draft?.text}
        field={{
          id,
          "aria-label": nameOf(path),
          "aria-describedby": `${id}-error ${id}-about ${id}-limits`,
          "aria-invalid": !!draft?.error,
        }}
        onEdit={(edit) => (edit ? setDraft({ path, ...edit }) : dropDraft(path))}
      />
      <p id={`${id}-limits`} class="hint">
        {limits}
      </p>
      <p id={`${id}-error`} class="error">
        {draft?.error}
      </p>
    </div>
  );
}

export function PlainValue({ of }: { of: Key }): JSX.Element {
  return (
    <div class="value beside">
      {holdsColour(of) && <Swatch colour={of.value} />}
      <pre>{formatted(of.value) || show(of.value)}</pre>
    </div>
  );
}
