/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { focusId } from "../actions/focus.ts";
import { formId } from "../actions/review-rule.ts";
import { resetRules, ruleId } from "../actions/rule-writes.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { phases } from "../state/phases.ts";
import { place } from "../state/place.ts";
import { openForm, ruleList } from "../state/rule-draft.ts";
import { base, mayWrite } from "../state/service.ts";
import { isRulesPath, ruleName } from "../values/rule.ts";
import { plural } from "../values/text.ts";
import { RuleCard } from "./rule-card.tsx";

function add(): void {
  openForm();
  void focusId(formId("name"));
}

export function RuleList(): JSX.Element {
  const { source, isOverridden, hidden } = base.value!.rules;
  const wrongList = base.value!.refused.keys.find(isRulesPath);
  const list = ruleList.value;
  const names = list.map(ruleName);
  const linked = place.value.rule;
  useLayoutEffect(() => void (linked && focusId(ruleId(linked))), [linked]);
  // A name that comes twice, which the service refuses, must still give two keys.
  const keyOf = (name: string, index: number): string | number =>
    names.indexOf(name) === index ? name : index;
  return (
    <div>
      <div class="summary">
        {mayWrite.value && (
          <button id="add-rule" class="primary" onClick={add}>
            Add rule
          </button>
        )}
        <p class="soft">{list.length > 0 && `${plural(list.length, "rule")} from ${source}`}</p>
        {mayWrite.value && isOverridden && (
          <ActionButton class="link" action={resetRules}>
            Reset the rules
          </ActionButton>
        )}
      </div>
      {wrongList && <p class="banner bad">The whole list is refused: {wrongList.reason}</p>}
      {hidden.length > 0 && (
        <p class="banner warn">
          This list replaces that of the build, so these rules of the build have no effect:{" "}
          {hidden.join(", ")}.
        </p>
      )}
      {list.length === 0 && (
        <p class="card empty">There are no rules, so every visitor gets the same values.</p>
      )}
      <ol id="rules">
        {names.map((name, index) => (
          <RuleCard key={keyOf(name, index)} index={index} phase={phases.value[index]!} />
        ))}
      </ol>
    </div>
  );
}
