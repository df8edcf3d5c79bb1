import { changesOf } from "@signalconf/core";
import type { Version } from "@signalconf/server";
import { call } from "./api.ts";
import { byId, diffList, element } from "./dom.ts";

const PAGE = 20;

/** Lists the newest versions, each with what it changed. */
export async function showHistory(
  onRollback: (target: Version) => void,
  count: number = PAGE,
): Promise<void> {
  // One more than is shown, to tell what the last of them changed.
  const found = await call<Version[]>(`history?limit=${count + 1}`);
  const entries = found.slice(0, count).map((entry, index) => {
    const { version, time, message, values } = entry;
    const button = element(
      "button",
      { className: "small", ariaLabel: `Roll back to version ${version}`, onclick: () => onRollback(entry) },
      "Roll back",
    );
    const when = element("time", { className: "soft", dateTime: time }, new Date(time).toLocaleString());
    return element(
      "li",
      {},
      element(
        "div",
        { className: "entry" },
        element("strong", {}, `Version ${version}`),
        element("span", {}, message),
        when,
        index > 0 && button,
      ),
      diffList(changesOf(found[index + 1]?.values ?? {}, values)),
    );
  });
  byId("history").replaceChildren(
    ...(entries[0] ? entries : [element("li", { className: "soft" }, "Nothing has been overridden yet.")]),
  );
  Object.assign(byId("older"), {
    hidden: found.length <= count,
    onclick: () => showHistory(onRollback, count + PAGE),
  });
}
