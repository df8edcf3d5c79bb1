/** @jsxImportSource preact */
import { isObject } from "@signalconf/core";
import type { JSX } from "preact";
import { act } from "../actions/act.ts";
import { focusId, rescueFocus } from "../actions/focus.ts";
import { formId, reviewRule } from "../actions/review-rule.ts";
import { ruleId } from "../actions/rule-writes.ts";
import { asksForReview } from "../editors/review-key.ts";
import type { RuleForm } from "../forms/rule-form.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { editFields, hasUnsavedRule, ruleForm, ruleList } from "../state/rule-draft.ts";
import { RULE_FIELDS } from "../values/rule.ts";
import { ConditionFields } from "./condition-fields.tsx";
import { described, Notes, VERBATIM } from "./field.tsx";
import { ShareFields } from "./share-fields.tsx";
import { TimeField } from "./time-field.tsx";
import { ValueFields } from "./value-fields.tsx";

function onKeyDown(event: KeyboardEvent): void {
  if (!asksForReview(event)) return;
  event.preventDefault();
  act(reviewRule);
}

function PlaceField({ form }: { form: RuleForm }): JSX.Element {
  const count = ruleList.value.length + (form.original === undefined ? 1 : 0);
  return (
    <div>
      <label for={formId("place")}>Place in the list</label>
      <select
        {...described("place")}
        value={Math.min(form.fields.place ?? count, count - 1)}
        onChange={(event) => editFields({ place: event.currentTarget.selectedIndex })}
      >
        {Array.from({ length: count }, (_, index) => (
          <option key={index} value={index}>
            {index + 1} of {count}
          </option>
        ))}
      </select>
      <Notes field="place">A later rule wins.</Notes>
    </div>
  );
}

export function RuleEditor({ form }: { form: RuleForm }): JSX.Element {
  const { original, opened, fields } = form;
  const unknown = Object.keys(isObject(original) ? original : {}).filter((key) => !RULE_FIELDS.includes(key));
  function close(): void {
    ruleForm.value = undefined;
    void focusId(original === undefined ? "add-rule" : ruleId(opened.name)).then(rescueFocus);
  }
  return (
    <section id="rule-form" class="card panel" aria-labelledby="rule-title" onKeyDown={onKeyDown}>
      <h2 id="rule-title">{original === undefined ? "New rule" : `Edit the rule ${opened.name}`}</h2>
      {unknown.length > 0 && (
        <p class="banner warn">Saving drops the fields that a rule cannot have: {unknown.join(", ")}.</p>
      )}
      <div class="pair wide-first">
        <div>
          <label for={formId("name")}>Name</label>
          <input
            {...described("name")}
            {...VERBATIM}
            type="text"
            value={fields.name}
            onInput={(event) => editFields({ name: event.currentTarget.value })}
          />
          <Notes field="name">It also decides which visitors fall within a percentage.</Notes>
        </div>
        <PlaceField form={form} />
      </div>
      <ValueFields rows={fields.values} />
      <ConditionFields when={fields.when} />
      <ShareFields fields={fields} />
      <fieldset>
        <legend>Time</legend>
        <div class="pair">
          <TimeField
            field="from"
            label="From"
            whenEmpty="Empty for at once."
            moment={fields.from}
            onEdit={(from) => editFields({ from }, "until")}
          />
          <TimeField
            field="until"
            label="Until"
            whenEmpty="Empty for no end."
            moment={fields.until}
            onEdit={(until) => editFields({ until })}
          />
        </div>
        <label class="beside plain">
          <input
            {...described("off")}
            type="checkbox"
            role="switch"
            checked={fields.off}
            onChange={(event) => editFields({ off: event.currentTarget.checked })}
          />
          Paused
        </label>
        <Notes field="off" />
      </fieldset>
      <div class="actions">
        <ActionButton class="primary" action={reviewRule}>
          Review rule
        </ActionButton>
        <button onClick={close}>{hasUnsavedRule.value ? "Discard rule" : "Close"}</button>
      </div>
    </section>
  );
}
