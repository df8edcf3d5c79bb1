import { changesOf } from "@signalconf/core";
import type { Version } from "@signalconf/server";
import { call, Failure } from "./api.ts";
import { byId, diffList, element } from "./dom.ts";

const PAGE = 20;

/** The most characters of a value that the list shows. */
const MAX_SHOWN = 500;

/** Runs what the user asked for, and shows its failure. */
type Act = (action: () => Promise<unknown>) => void;
type RollBack = (target: Version) => Promise<void>;

/** Up to `count` versions, newest first. One page is held at a time, and the service ends a page of large ones early. */
async function* readVersions(count: number, before?: number): AsyncGenerator<Version> {
  for (let left = count, below = before; left > 0;) {
    const page = await call<Version[]>(`history?limit=${left}${below ? `&before=${below}` : ""}`);
    yield* page;
    left -= page.length;
    below = page.at(-1)?.version ?? 1;
    if (below === 1) return;
  }
}

/** The button reads its version when it is pressed, so that the list holds no values. */
function rollBackButton(version: number, act: Act, rollBack: RollBack): HTMLElement {
  async function readAndRollBack(): Promise<void> {
    const [target] = await call<Version[]>(`history?limit=1&before=${version + 1}`);
    if (target?.version !== version) throw new Failure(`The history no longer has version ${version}.`);
    await rollBack(target);
  }
  return element(
    "button",
    { className: "small", ariaLabel: `Roll back to version ${version}`, onclick: () => act(readAndRollBack) },
    "Roll back",
  );
}

function entryOf({ version, time, message, values }: Version, older?: Version, button?: Node): HTMLElement {
  const when = element("time", { className: "soft", dateTime: time }, new Date(time).toLocaleString());
  const diff = diffList(changesOf(older?.values ?? {}, values));
  for (const value of diff.querySelectorAll("del, ins"))
    if (value.textContent.length > MAX_SHOWN) value.textContent = `${value.textContent.slice(0, MAX_SHOWN)}…`;
  const title = element("strong", {}, `Version ${version}`);
  const heading = element("div", { className: "entry" }, title, element("span", {}, message), when, button);
  return element("li", {}, heading, diff);
}

/** Counts the listings, so that a slow one never lands on top of a later one. */
let listings = 0;

/** Lists the newest versions, each with what it changed, or adds those below `before` to the list. */
export async function showHistory(act: Act, rollBack: RollBack, before?: number): Promise<void> {
  const listing = before ? listings : ++listings;
  const entries: HTMLElement[] = [];
  function add(entry: Version, older?: Version): void {
    const isInEffect = !before && entries.length === 0;
    entries.push(
      entryOf(entry, older, isInEffect ? undefined : rollBackButton(entry.version, act, rollBack)),
    );
  }

  let last: Version | undefined;
  // One more than is shown, to tell what the last of them changed.
  for await (const version of readVersions(PAGE + 1, before)) {
    if (listing !== listings) return;
    if (last) add(last, version);
    last = version;
  }
  if (listing !== listings) return;
  const next = last && entries.length === PAGE ? last.version + 1 : undefined;
  if (last && !next) add(last);

  if (before) byId("history").append(...entries);
  else if (last) byId("history").replaceChildren(...entries);
  else
    byId("history").replaceChildren(element("li", { className: "soft" }, "Nothing has been overridden yet."));
  Object.assign(byId("older"), { hidden: !next, onclick: () => act(() => showHistory(act, rollBack, next)) });
}
