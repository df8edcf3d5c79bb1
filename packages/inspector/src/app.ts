// Runs in the browser, as the inspector's one script.
import { changesOf, isEqual, isWithin, type Tree, valueAt, withValueAt } from "@signalconf/core";
import type { State, Version } from "@signalconf/server";
import { call, Failure, hasToken, setToken } from "./api.ts";
import { byId, confirmDiff, diffList, show } from "./dom.ts";
import { showHistory } from "./history.ts";
import { showRefused } from "./refused.ts";
import { type Draft, idOf, keyRow } from "./row.ts";

const POLL = 2000;
const MAX_ROWS = 300;

/** What the table shows, and so what an edit builds on. */
let state: State | undefined;
let isBusy = false;
let pollFailed = false;
const drafts = new Map<string, Draft>();
const search = byId<HTMLInputElement>("search");

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const notify = (text: string): unknown => Object.assign(byId("notice"), { textContent: text, hidden: !text });

function showPending(): void {
  byId("pending").hidden = !drafts.size;
  byId("count").textContent = plural(drafts.size, "unsaved change");
}

function showKeys(): void {
  const words = search.value.toLowerCase().split(/\s+/);
  const found = state!.keys.filter(({ path, value }) => {
    const text = `${path.join(".")} ${show(value)}`.toLowerCase();
    return drafts.get(idOf(path))?.error || words.every((word) => text.includes(word));
  });
  const focused = byId("keys").querySelector(":focus")?.ariaLabel;
  byId("keys").replaceChildren(...found.slice(0, MAX_ROWS).map((key) => keyRow(key, drafts, showPending)));
  [...byId("keys").querySelectorAll<HTMLElement>("[aria-label]")]
    .find(({ ariaLabel }) => ariaLabel === focused)
    ?.focus();
  byId("shown").textContent =
    found.length > MAX_ROWS
      ? `The first ${MAX_ROWS} of ${found.length} keys. Search to see others.`
      : found[0]
        ? ""
        : "No key matches.";
  showPending();
}

/** Unless `adopt` is set, a table that is being edited stays as it is, so that saving it meets the conflict. */
async function load(adopt?: boolean): Promise<void> {
  const next = await call<State>("state");
  byId("sign-in").hidden = true;
  byId("config").hidden = false;
  byId("facts").textContent = `Version ${next.version} · ${plural(next.clients, "client")} connected`;
  if (!adopt && (drafts.size || isBusy)) return;
  const last = state;
  state = next;
  if (next.error !== (last?.error ?? null) || (adopt && next.error))
    notify(next.error ? `The last good values are being served.\n${next.error}` : "");
  if (adopt || !isEqual(last?.keys, next.keys)) showKeys();
  if (!isEqual(last?.refused, next.refused)) showRefused(next.refused, (path) => act(() => remove(path)));
  if (last?.version !== next.version) await showHistory(act, rollBack);
}

async function explainFailure(failure: unknown): Promise<void> {
  if (!(failure instanceof Failure)) throw failure;
  if (failure.status === 401) {
    notify(hasToken() ? "That token is wrong." : "");
    setToken("");
    byId("config").hidden = true;
    byId("sign-in").hidden = false;
    return byId("token").focus();
  }
  if (failure.status === 412) {
    await load(true);
    return void notify(
      `Someone else has saved version ${state!.version} in the meantime, so nothing of yours was saved. Their values are shown now, and your edits are kept: review them again.`,
    );
  }
  const homeless = failure.issues.filter(({ path, message }) => {
    const draft = [...drafts.values()].find((each) => isWithin(path, each.path.join(".")));
    return !(draft && (draft.error = message));
  });
  notify(failure.issues[0] && !homeless[0] ? "" : failure.message);
  if (failure.issues[0] && state) showErrors();
}

function showErrors(): void {
  showKeys();
  byId("keys").querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

function act(action: () => Promise<unknown>): void {
  if (isBusy) return;
  isBusy = true;
  notify("");
  void action()
    .catch(explainFailure)
    .finally(() => (isBusy = false));
}

async function review(): Promise<void> {
  if ([...drafts.values()].some((draft) => draft.error && !("value" in draft))) return showErrors();
  const { version, overrides, keys } = state!;
  const body = [...drafts.values()].reduce(
    (tree, { path, value }) => withValueAt(tree, path, value),
    overrides,
  );
  const checked = await call<Tree>("overrides?check", { method: "PUT", body, version });
  // What the service objected to before has passed now.
  for (const draft of drafts.values()) delete draft.error;
  showKeys();
  const changes = keys.flatMap(({ path, value, sources }) => {
    const override = valueAt(checked, path);
    const written =
      override === undefined ? sources.findLast(({ source }) => source !== "overrides")?.value : override;
    return drafts.has(idOf(path)) ? { path, before: value, written } : [];
  });
  const message = await confirmDiff("Save these changes?", diffList(changes));
  if (message === undefined) return;
  await call(`overrides?message=${encodeURIComponent(message)}`, { method: "PUT", body, version });
  drafts.clear();
  await load(true);
}

async function remove(path: string[]): Promise<void> {
  const { version, overrides } = state!;
  const body = withValueAt(overrides, path, undefined);
  const message = await confirmDiff("Remove this override?", diffList(changesOf(overrides, body)));
  if (message === undefined) return;
  await call(`overrides?message=${encodeURIComponent(message)}`, { method: "PUT", body, version });
  await load(true);
}

async function rollBack(target: Version): Promise<void> {
  const { version, overrides } = state!;
  const title = `Roll back to version ${target.version}`;
  const message = await confirmDiff(`${title}?`, diffList(changesOf(overrides, target.values)), title);
  if (message === undefined) return;
  await call("rollback", { method: "POST", body: { version: target.version, message }, version });
  await load(true);
}

search.oninput = showKeys;
byId("review").onclick = () => act(review);
byId("discard").onclick = () => (drafts.clear(), act(() => load(true)));
byId("keys").onkeydown = (event) => {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement && drafts.size) act(review);
};
byId("sign-in").onsubmit = (event) => {
  event.preventDefault();
  setToken(byId<HTMLInputElement>("token").value.trim());
  byId<HTMLFormElement>("sign-in").reset();
  act(() => load(true).then(() => search.focus()));
};
addEventListener("beforeunload", (event) => drafts.size && event.preventDefault());

act(() => load(true));
setInterval(() => {
  if (!byId("sign-in").hidden || document.hidden || isBusy) return;
  void load().then(
    () => (pollFailed && notify(""), (pollFailed = false)),
    (failure) => ((pollFailed = true), explainFailure(failure)),
  );
}, POLL);
