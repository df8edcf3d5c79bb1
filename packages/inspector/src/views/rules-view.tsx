/** @jsxImportSource preact */
import type { JSX } from "preact";
import { NOT_APPLIED } from "../actions/rule-writes.ts";
import { Heading } from "../parts/heading.tsx";
import { Preview } from "../rules/preview.tsx";
import { RuleEditor } from "../rules/rule-editor.tsx";
import { RuleList } from "../rules/rule-list.tsx";
import { ruleForm } from "../state/rule-draft.ts";
import { base, mayWrite } from "../state/service.ts";

export function RulesView(): JSX.Element {
  const form = mayWrite.value ? ruleForm.value : undefined;
  return (
    <>
      <Heading title="Rules">
        Other values for some visitors, or for some time. Each rule that matches applies, and a later one
        wins. <b>Rules are public:</b> every visitor can read their names, conditions and values, so they keep
        no secret and grant no access.
      </Heading>
      {base.value!.rules.buildApplies === false && <p class="banner warn">{NOT_APPLIED}</p>}
      <div class="rules-view">
        {form ? <RuleEditor form={form} /> : <RuleList />}
        <Preview form={form} />
      </div>
    </>
  );
}
