/** @jsxImportSource preact */
import type { JSX } from "preact";
import { act } from "../actions/act.ts";
import { addEntry } from "../actions/writes.ts";
import { nameOf } from "../values/key.ts";

/** Adds a key to a record, whose present entries are rows of their own. */
export function NewEntry({ record }: { record: string[] }): JSX.Element {
  const name = nameOf(record);
  function onSubmit(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const typed = Object.fromEntries(new FormData(form)) as Record<string, string>;
    act(async () => (await addEntry([...record, typed.key!.trim()], typed.json!)) && form.reset());
  }
  const field = { type: "text", autocomplete: "off", autocapitalize: "off", required: true } as const;
  return (
    <details class="new-entry">
      <summary>Add an entry to {name}</summary>
      <form class="beside" onSubmit={onSubmit}>
        <input {...field} name="key" placeholder="name" aria-label={`Name of the new entry of ${name}`} />
        <input
          {...field}
          name="json"
          placeholder="value, as JSON"
          aria-label={`Value of the new entry of ${name}`}
        />
        <button aria-label={`Add to ${name}`}>Add</button>
      </form>
    </details>
  );
}
