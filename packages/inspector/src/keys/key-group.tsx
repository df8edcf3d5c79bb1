/** @jsxImportSource preact */
import type { JSX } from "preact";
import { Icon } from "../parts/icon.tsx";
import { mayWrite } from "../state/service.ts";
import { idOf, isOverridden } from "../values/key.ts";
import { counted, plural } from "../values/text.ts";
import { KeyRow } from "./key-row.tsx";
import { isRefused, type Section } from "./listing.ts";
import { NewEntry } from "./new-entry.tsx";

export function KeyGroup({ section, onToggle }: { section: Section; onToggle: () => void }): JSX.Element {
  const { name = "Top level", keys, shown, isOpen } = section;
  const overridden = keys.filter(isOverridden).length;
  const records = new Map(shown.flatMap(({ record }) => (record ? [[idOf(record), record]] : [])));
  return (
    <section class="card group">
      <h2>
        <button aria-expanded={isOpen} onClick={onToggle}>
          <Icon name="chevron" />
          <span class="title">{name}</span> <span class="soft">{plural(keys.length, "key")}</span>{" "}
          {overridden > 0 && <span class="badge accent">{counted(overridden)} overridden</span>}
        </button>
      </h2>
      {isOpen && (
        <ul>
          {shown.map((key) => (
            <KeyRow key={idOf(key.path)} of={key} isRefused={isRefused(key)} />
          ))}
        </ul>
      )}
      {mayWrite.value && [...records].map(([id, record]) => <NewEntry key={id} record={record} />)}
    </section>
  );
}
