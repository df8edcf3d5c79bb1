import type { State } from "@signalconf/server";
import { byId, element } from "./dom.ts";

/** Lists the stored overrides that the service's build leaves out. */
export function showRefused({ keys, count }: State["refused"], onRemove: (path: string[]) => void): void {
  const entries = keys.map(({ path, reason }) => {
    const name = path.join(".");
    const remove = element(
      "button",
      {
        className: "small",
        ariaLabel: `Remove the refused override of ${name}`,
        onclick: () => onRemove(path),
      },
      "Remove",
    );
    const entry = element(
      "div",
      { className: "entry" },
      element("strong", {}, name),
      element("span", {}, reason),
      remove,
    );
    return element("li", {}, entry);
  });
  if (count > keys.length)
    entries.push(element("li", { className: "soft" }, `and ${count - keys.length} more`));
  byId("refused").replaceChildren(...entries);
  byId("left-out").hidden = count === 0;
}
