/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { linkTo, place } from "../state/place.ts";
import { base } from "../state/service.ts";
import { plural } from "../values/text.ts";
import { KeyGroup } from "./key-group.tsx";
import { findKeys, type Group, groupKeys, PAGE_LINES, paginate } from "./listing.ts";

/** How the user has arranged the list at one place. Another search starts afresh. */
interface Arrangement {
  link: string;
  page: number;
  areAllOpen?: boolean;
  toggled: ReadonlyMap<Group["name"], boolean>;
}

export function KeyList(): JSX.Element {
  const link = linkTo(place.value);
  const found = useMemo(() => findKeys(place.value), [link, base.value]);
  const groups = useMemo(() => groupKeys(found), [found]);
  const [last, arrange] = useState<Arrangement>();
  const now: Arrangement = last?.link === link ? last : { link, page: 0, toggled: new Map() };

  const isNarrowed = link !== linkTo({ view: "keys" });
  const startsOpen = now.areAllOpen ?? (isNarrowed || groups.length === 1 || found.length <= PAGE_LINES);
  const isOpen = ({ name }: Group): boolean => now.toggled.get(name) ?? startsOpen;
  const pages = paginate(groups, isOpen);
  const page = Math.min(now.page, pages.length - 1);
  const isAnyOpen = groups.some(isOpen);

  function toggle(group: Group): void {
    const toggled = new Map(now.toggled).set(group.name, !isOpen(group));
    // A group that is folded on its second page has its heading on the first.
    const first = pages.findIndex((sections) => sections.some(({ name }) => name === group.name));
    arrange({ ...now, toggled, page: first });
  }

  function turnTo(next: number): void {
    arrange({ ...now, page: next });
    document.querySelector<HTMLElement>("main h1")!.focus();
  }

  return (
    <div id="keys">
      <div class="summary">
        <p id="shown" class="soft" role="status">
          {found.length === 0
            ? "No key matches."
            : `${plural(found.length, "key")} in ${plural(groups.length, "group")}`}
        </p>
        {isNarrowed && <a href={linkTo({ view: "keys" })}>Show all keys</a>}
        {found.length > 0 && (
          <button
            class="link"
            onClick={() => arrange({ link, page: 0, areAllOpen: !isAnyOpen, toggled: new Map() })}
          >
            {isAnyOpen ? "Fold all" : "Unfold all"}
          </button>
        )}
      </div>
      {pages[page]?.map((section) => (
        <KeyGroup key={JSON.stringify([section.name])} section={section} onToggle={() => toggle(section)} />
      ))}
      {pages.length > 1 && (
        <nav class="pager" aria-label="Pages of keys">
          <button disabled={page === 0} onClick={() => turnTo(page - 1)}>
            Previous
          </button>
          <span class="soft">
            Page {page + 1} of {pages.length}
          </span>
          <button disabled={page === pages.length - 1} onClick={() => turnTo(page + 1)}>
            Next
          </button>
        </nav>
      )}
    </div>
  );
}
