import { computed, type ReadonlySignal } from "@preact/signals";
import { isWithin } from "@signalconf/core";
import type { Place } from "../state/place.ts";
import { base } from "../state/service.ts";
import { isOverridden, type Key, nameOf } from "../values/key.ts";
import { show } from "../values/text.ts";

/** The keys that share the first part of their path. Those at the top level have no name. */
export interface Group {
  name: string | undefined;
  keys: Key[];
}

/** A group as one page shows it. */
export interface Section extends Group {
  isOpen: boolean;
  shown: Key[];
}

/** The most rows and group headings in the page at a time. */
export const PAGE_LINES = 100;

const searchTexts: ReadonlySignal<string[]> = computed(() =>
  base.value!.keys.map(({ path, value, schema }) =>
    `${nameOf(path)} ${show(value)} ${schema?.description ?? ""}`.toLowerCase(),
  ),
);

export function isRefused({ path }: Key): boolean {
  const name = nameOf(path);
  return base.value!.refused.keys.some(
    (refused) => isWithin(name, nameOf(refused.path)) || isWithin(nameOf(refused.path), name),
  );
}

export function findKeys({ search = "", filter, key: wanted }: Place): Key[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return base.value!.keys.filter((key, index) => {
    if (wanted && !isWithin(nameOf(key.path), wanted)) return false;
    if (filter === "overridden" && !isOverridden(key)) return false;
    if (filter === "refused" && !isRefused(key)) return false;
    return words.every((word) => searchTexts.value[index]!.includes(word));
  });
}

export function groupKeys(keys: Key[]): Group[] {
  const groups = new Map<Group["name"], Key[]>([[undefined, []]]);
  for (const key of keys) {
    const name = key.path.length > 1 ? key.path[0] : undefined;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(key);
  }
  return [...groups]
    .map(([name, members]) => ({ name, keys: members }))
    .filter((group) => group.keys.length > 0);
}

/** Cuts the groups into pages. An open group may go on over several, under its heading on each. */
export function paginate(groups: Group[], isOpen: (group: Group) => boolean): Section[][] {
  const pages: Section[][] = [];
  let room = 0;
  for (const group of groups) {
    const rows = isOpen(group) ? group.keys : [];
    let start = 0;
    do {
      // The same rule for open and folded groups, so that a heading stays on its page when it is pressed.
      if (room < 2) {
        pages.push([]);
        room = PAGE_LINES;
      }
      const shown = rows.slice(start, start + room - 1);
      pages.at(-1)!.push({ ...group, isOpen: rows.length > 0, shown });
      start += shown.length;
      room -= shown.length + 1;
    } while (start < rows.length);
  }
  return pages;
}
