/** @jsxImportSource preact */
import type { JSX } from "preact";
import { Icon } from "../parts/icon.tsx";
import { place, refinePlace } from "../state/place.ts";
import { base } from "../state/service.ts";
import { isOverridden } from "../values/key.ts";
import { counted } from "../values/text.ts";

function focusFirstField(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  document.querySelector<HTMLElement>("#keys [aria-invalid]")?.focus();
}

export function Toolbar(): JSX.Element {
  const { keys, refused } = base.value!;
  const { search = "", filter = "" } = place.value;
  const filters = [
    { name: "", label: "All", count: keys.length },
    { name: "overridden", label: "Overridden", count: keys.filter(isOverridden).length },
    { name: "refused", label: "Refused", count: refused.count },
  ];
  return (
    <div class="toolbar">
      <div class="search">
        <Icon name="search" />
        <input
          id="search"
          type="search"
          placeholder="Search keys, values and descriptions"
          aria-label="Search keys, values and descriptions"
          value={search}
          onInput={(event) => refinePlace({ search: event.currentTarget.value, key: "" })}
          onKeyDown={focusFirstField}
        />
      </div>
      <div class="segments" role="group" aria-label="Filter">
        {filters.map(({ name, label, count }) => (
          <button
            key={name}
            aria-pressed={name === filter}
            onClick={() => refinePlace({ filter: name, key: "" })}
          >
            {label} <span class="soft">{counted(count)}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
