/** @jsxImportSource preact */
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { fieldId, focusField } from "../actions/focus.ts";
import { Icon } from "../parts/icon.tsx";
import { drafts, dropDraft, setDraft } from "../state/drafts.ts";
import { linkTo } from "../state/place.ts";
import { mayWrite } from "../state/service.ts";
import { idOf, isOverridden, type Key, nameOf } from "../values/key.ts";
import { EditableValue, PlainValue } from "./key-value.tsx";
import { Sources } from "./sources.tsx";

function RuleLinks({ names }: { names: string[] }): JSX.Element {
  return (
    <p class="soft rule-links">
      Also set by {names.length === 1 ? "the rule" : "the rules"}{" "}
      {names.map((rule, index) => [
        index > 0 && ", ",
        <a key={rule} href={linkTo({ view: "rules", rule })}>
          {rule}
        </a>,
      ])}
    </p>
  );
}

/** One key. It renders again only when its own draft changes, so a list must give it its path as `key`. */
export function KeyRow({ of, isRefused }: { of: Key; isRefused: boolean }): JSX.Element {
  const { path } = of;
  const name = nameOf(path);
  const draft = useComputed(() => drafts.value.get(idOf(path))).value;
  const action = draft
    ? { text: "Undo", label: `Undo the edit of ${name}` }
    : isOverridden(of) && { text: "Reset", label: `Reset: remove the override of ${name}` };
  function onAction(): void {
    if (draft) dropDraft(path);
    else setDraft({ path, isReset: true });
    void focusField(path);
  }
  return (
    <li class={draft ? "key edited" : "key"}>
      <div class="about">
        <a class="name" href={linkTo({ view: "keys", key: name })}>
          {name}
        </a>
        <span class="type">{of.schema?.types?.join(" or ") ?? of.type}</span>
        {of.isServerOnly && (
          <span class="badge">
            <Icon name="lock" />
            Server only
          </span>
        )}
        {isRefused && <span class="badge bad">Override refused</span>}
        <div id={`${fieldId(path)}-about`}>
          <p class="soft">{of.schema?.description}</p>
          {of.rules.length > 0 && <RuleLinks names={of.rules} />}
        </div>
      </div>
      {mayWrite.value ? <EditableValue of={of} draft={draft} /> : <PlainValue of={of} />}
      <div class="origin">
        <div>
          {draft && <span class="badge warn">{draft.isReset ? "To be reset" : "Unsaved"}</span>}
          <Sources of={of} />
        </div>
        {mayWrite.value && action && (
          <button class="small" aria-label={action.label} onClick={onAction}>
            {action.text}
          </button>
        )}
      </div>
    </li>
  );
}
