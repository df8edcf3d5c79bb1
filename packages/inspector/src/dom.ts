import { changesOf, isObject } from "@signalconf/core";

export const byId = <Element extends HTMLElement = HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element;

/** Strings become text nodes. The inspector writes no markup, so a value can never be taken for it. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children.filter((child): child is Node | string => !!child));
  return created;
}

export const show = (value: unknown): string => (value === undefined ? "not set" : JSON.stringify(value));

type Change = ReturnType<typeof changesOf>[number];

/** A group that is removed is listed key by key, as it was when it was added. */
const byKey = (change: Change): Change[] =>
  change.written === undefined && isObject(change.before) && Object.keys(change.before).length
    ? changesOf(change.before, {}, change.path).flatMap(byKey)
    : [change];

export const diffList = (changes: Change[]): HTMLElement =>
  element(
    "ul",
    { className: "diff" },
    ...changes
      .flatMap(byKey)
      .map(({ path, before, written }) =>
        element(
          "li",
          {},
          `${path.join(".")}: `,
          element("del", {}, show(before)),
          " → ",
          element("ins", {}, show(written)),
        ),
      ),
  );

/** Shows a diff, and gives the message to save it with, or `undefined` if the user backs out. */
export function confirmDiff(title: string, diff: HTMLElement, message = ""): Promise<string | undefined> {
  const dialog = byId<HTMLDialogElement>("confirm");
  const input = byId<HTMLInputElement>("message");
  byId("confirm-title").textContent = title;
  byId("diff").replaceChildren(diff.childElementCount ? diff : "No value would change.");
  input.value = message;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise(
    (resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "save" ? input.value : undefined)),
  );
}
