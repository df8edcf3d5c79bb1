/** @jsxImportSource preact */
import { child, isObject } from "@signalconf/core";
import type { JSX } from "preact";
import { focusId } from "../actions/focus.ts";
import { formId } from "../actions/review-rule.ts";
import { finishRule, moveRule, removeRule, ruleId, setPaused } from "../actions/rule-writes.ts";
import { ActionButton } from "../parts/action-button.tsx";
import { Time } from "../parts/time.tsx";
import { openForm, ruleList } from "../state/rule-draft.ts";
import { base, mayWrite } from "../state/service.ts";
import { conditionWords } from "../values/condition-words.ts";
import { nameOf } from "../values/key.ts";
import { type Phase, type Rule, ruleName, valuesOf } from "../values/rule.ts";
import { shortened, show } from "../values/text.ts";

const MAX_SHOWN = 200;

/** The service names a field by its path in the list, and the card says which rule it is. */
const PLACE_IN_LIST = /^\$rules\.\d+[. ]/;

const BADGES = {
  active: <span class="badge good">Active</span>,
  paused: <span class="badge warn">Paused</span>,
  waiting: <span class="badge accent">Waiting</span>,
  ended: <span class="badge">Ended</span>,
  refused: <span class="badge bad">Refused</span>,
};

function Fact({
  term,
  children,
}: {
  term: string;
  children: JSX.Element | JSX.Element[] | string;
}): JSX.Element {
  return (
    <>
      <dt class="soft">{term}</dt>
      <dd>{children}</dd>
    </>
  );
}

function timeText(time: unknown): JSX.Element | string {
  return typeof time === "string" && !Number.isNaN(Date.parse(time)) ? (
    <Time iso={time} hasZone />
  ) : (
    show(time)
  );
}

function Facts({ rule }: { rule: Rule }): JSX.Element {
  if (!isObject(rule)) return <pre>{shortened(show(rule), MAX_SHOWN)}</pre>;
  const { when, percent, by = "id", from, until } = rule;
  return (
    <dl class="facts">
      <Fact term="Sets">
        {valuesOf(rule).map(({ at, value }, index) => (
          <code key={index}>
            <b>{nameOf(at)}:</b> {shortened(show(value), MAX_SHOWN)}
          </code>
        ))}
      </Fact>
      <Fact term="When">{conditionWords(when)}</Fact>
      {percent !== undefined && <Fact term="Share">{`${show(percent)}% by ${show(by)}`}</Fact>}
      {from !== undefined && <Fact term="From">{timeText(from)}</Fact>}
      {until !== undefined && <Fact term="Until">{timeText(until)}</Fact>}
    </dl>
  );
}

function Actions({ index, isRefused }: { index: number; isRefused: boolean }): JSX.Element {
  const rule = ruleList.value[index];
  const label = (verb: string): string => `${verb}: ${ruleName(rule, index)}`;
  const button = (verb: string, action: () => Promise<void>): JSX.Element => (
    <ActionButton class="small" aria-label={label(verb)} action={action}>
      {verb}
    </ActionButton>
  );
  const isPaused = !!child(rule, "off");
  function edit(): void {
    openForm(index);
    void focusId(formId("name"));
  }
  return (
    <div class="buttons">
      <button class="small" aria-label={label("Edit")} onClick={edit}>
        Edit
      </button>
      {isObject(rule) && button(isPaused ? "Resume" : "Pause", () => setPaused(index, !isPaused))}
      {index > 0 && button("Move up", () => moveRule(index, -1))}
      {index < ruleList.value.length - 1 && button("Move down", () => moveRule(index, 1))}
      {!isRefused && button("Finish", () => finishRule(index))}
      {button("Remove", () => removeRule(index))}
    </div>
  );
}

export function RuleCard({ index, phase }: { index: number; phase: Phase }): JSX.Element {
  const rule = ruleList.value[index];
  const name = ruleName(rule, index);
  const reasons = base.value!.rules.refused.filter((refused) => refused.name === name);
  const isRefused = reasons.length > 0;
  return (
    <li class="card rule">
      <div class="entry">
        <h2 id={ruleId(name)} tabIndex={-1}>
          <span class="soft">{index + 1}.</span> {name}
        </h2>
        {BADGES[isRefused ? "refused" : phase]}
      </div>
      {isRefused && (
        <div class="banner bad">
          {reasons.map(({ message }, place) => (
            <p key={place}>{message.replace(PLACE_IN_LIST, "")}</p>
          ))}
          {phase !== "paused" && <p>Wherever an earlier form of it passed, that form may still apply.</p>}
        </div>
      )}
      <Facts rule={rule} />
      {mayWrite.value && <Actions index={index} isRefused={isRefused} />}
    </li>
  );
}
