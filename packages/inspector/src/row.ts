import { isEqual, kindOf, parseJson } from "@signalconf/core";
import type { State } from "@signalconf/server";
import { element, show } from "./dom.ts";

export type Key = State["keys"][number];

/** An edit that is not saved yet. With no `value` it removes the key's override. */
export interface Draft {
  path: string[];
  value?: unknown;
  /** What the field holds. */
  text?: string;
  error?: string;
}

export const idOf = (path: string[]): string => JSON.stringify(path);

/** Numbers are sent as text, which the service converts as it does everywhere. */
function read(path: string[], kind: string, text: string): Draft {
  if (kind === "string" || (kind === "number" && text.trim())) return { path, text, value: text };
  try {
    return { path, text, value: parseJson(text) };
  } catch {
    return {
      path,
      text,
      error: kind === "number" ? "expected a number" : 'expected JSON, such as [1, 2] or "text"',
    };
  }
}

function editor(
  { path, type }: Key,
  value: unknown,
  text: string | undefined,
  onInput: (draft: Draft) => void,
): HTMLElement {
  // A schema may allow a value of another kind than its default.
  const kind = value == null || kindOf(value) === type ? type : "any";
  if (kind === "boolean") {
    const box = element("input", { type: "checkbox", checked: value === true, indeterminate: value == null });
    box.onchange = () => onInput({ path, value: box.checked });
    return box;
  }
  const isPlain = kind === "string" || kind === "number";
  const shown =
    text ??
    (value === undefined || (isPlain && value === null)
      ? ""
      : typeof value === "string" && isPlain
        ? value
        : show(value));
  // An input would drop line breaks.
  const field =
    isPlain && !shown.includes("\n")
      ? element("input", { inputMode: kind === "number" ? "decimal" : "text" })
      : element("textarea", { rows: 1 });
  Object.assign(field, { value: shown, spellcheck: false, placeholder: value == null ? show(value) : "" });
  field.oninput = () =>
    onInput(text === undefined && field.value === shown ? { path, value } : read(path, kind, field.value));
  return field;
}

/** One key's row. It keeps `drafts` up to date, and then calls `onChange`. */
export function keyRow(key: Key, drafts: Map<string, Draft>, onChange: () => void): HTMLElement {
  const { path, type, value, sources } = key;
  const [id, name] = [idOf(path), path.join(".")];
  const draft = drafts.get(id);
  const [winner, ...beaten] = sources.toReversed();
  const isOverridden = winner?.source === "overrides";
  const isRemoved = !!draft && !("value" in draft) && !draft.error;
  const error = element("p", { className: "error", id: `error-${encodeURIComponent(id)}` });

  function mark(): void {
    const now = drafts.get(id);
    row.classList.toggle("edited", !!now);
    error.textContent = now?.error ?? "";
    field.ariaInvalid = `${!!now?.error}`;
  }

  const field = editor(
    key,
    isRemoved ? beaten[0]?.value : draft && !draft.text ? draft.value : value,
    draft?.text,
    (next) => {
      if (next.error || !isEqual(next.value, value)) drafts.set(id, next);
      else drafts.delete(id);
      mark();
      onChange();
    },
  );
  field.ariaLabel = name;
  field.setAttribute("aria-describedby", error.id);

  const reset = element(
    "button",
    { className: "small", ariaLabel: `Remove the override of ${name}` },
    "Reset",
  );
  reset.onclick = () => {
    drafts.set(id, { path });
    const fresh = keyRow(key, drafts, onChange);
    row.replaceWith(fresh);
    fresh.querySelector<HTMLElement>("input, textarea")!.focus();
    onChange();
  };

  const row = element(
    "tr",
    {},
    element("th", { scope: "row" }, name),
    element("td", {}, field, error),
    element("td", {}, element("span", { className: "soft" }, type)),
    element(
      "td",
      {},
      element("span", { className: isOverridden ? "overridden" : "" }, winner?.source ?? "no source"),
      isOverridden && !isRemoved && reset,
      ...beaten.map((each) =>
        element(
          "p",
          { className: "soft" },
          "over ",
          element("s", {}, show(each.value)),
          ` from ${each.source}`,
        ),
      ),
    ),
  );
  mark();
  return row;
}
