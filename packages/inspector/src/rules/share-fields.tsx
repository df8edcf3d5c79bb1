/** @jsxImportSource preact */
import type { JSX } from "preact";
import { formId } from "../actions/review-rule.ts";
import type { Fields } from "../forms/rule-form.ts";
import { editFields } from "../state/rule-draft.ts";
import { described, Notes, VERBATIM } from "./field.tsx";

export function ShareFields({ fields }: { fields: Fields }): JSX.Element {
  const { hasShare, percent, by } = fields;
  const onPercent = (event: { currentTarget: HTMLInputElement }): void =>
    editFields({ percent: event.currentTarget.value });
  return (
    <fieldset>
      <legend>Share</legend>
      <label class="beside plain">
        <input
          type="checkbox"
          role="switch"
          checked={hasShare}
          onChange={(event) => editFields({ hasShare: event.currentTarget.checked })}
        />
        Only some of the visitors who pass
      </label>
      {(hasShare || described("by")["aria-invalid"]) && (
        <div class="pair wide-first">
          <div>
            <label for={formId("percent")}>Percent</label>
            <div class="beside">
              <input
                {...described("percent")}
                type="number"
                min={0}
                max={100}
                step={0.01}
                value={percent}
                onInput={onPercent}
              />
              <input
                type="range"
                aria-label="Slide the percentage"
                min={0}
                max={100}
                step={0.01}
                value={Number(percent) || 0}
                onInput={onPercent}
              />
            </div>
            <Notes field="percent">Raising it only adds visitors.</Notes>
          </div>
          <div>
            <label for={formId("by")}>By attribute</label>
            <input
              {...described("by")}
              {...VERBATIM}
              type="text"
              placeholder="id"
              value={by}
              onInput={(event) => editFields({ by: event.currentTarget.value })}
            />
            <Notes field="by">Visitors without it are left out.</Notes>
          </div>
        </div>
      )}
    </fieldset>
  );
}
