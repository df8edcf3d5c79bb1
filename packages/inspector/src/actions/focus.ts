import { goTo } from "../state/place.ts";
import { idOf, nameOf } from "../values/key.ts";

/** Preact renders in a microtask, so the page is up to date by the next task. */
const rendered = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

export const fieldId = (path: string[]): string => `key-${encodeURIComponent(idOf(path))}`;

export async function focusId(id: string): Promise<void> {
  await rendered();
  document.getElementById(id)?.focus();
}

/** Goes to the key's own page if its field is folded away, filtered out or in another view. */
export async function focusField(path: string[]): Promise<void> {
  await rendered();
  if (!document.getElementById(fieldId(path))) {
    goTo({ view: "keys", key: nameOf(path) });
    await rendered();
  }
  document.getElementById(fieldId(path))?.focus();
}

/** If the focused element has left the page, the keyboard goes on from the view's heading. */
export async function rescueFocus(): Promise<void> {
  await rendered();
  if (document.activeElement === document.body)
    document.querySelector<HTMLElement>("main h1")?.focus({ preventScroll: true });
}
