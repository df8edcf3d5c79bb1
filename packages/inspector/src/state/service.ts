import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { isEqual } from "@signalconf/core";
import type { PolledState, State } from "@signalconf/server";
import { call } from "../client/call.ts";
import { markHidden } from "../values/hidden.ts";
import { drafts } from "./drafts.ts";
import { outage } from "./messages.ts";

type Base = Pick<State, "version" | "overrides" | "keys" | "refused" | "rules">;
type Status = Omit<State, "overrides" | "keys" | "refused" | "rules">;

/** The newest word of the service. Absent until it has let us in. */
export const status: Signal<Status | undefined> = signal();

/** What the list of keys shows, and so what an edit builds on. */
export const base: Signal<Base | undefined> = signal();

export const needsToken: Signal<boolean> = signal(false);

/** Set while an action of the user runs, which includes its dialog. */
export const isBusy: Signal<boolean> = signal(false);

// Components read these and not `status`, so that another client count renders only the header.
export const serviceName: ReadonlySignal<string | undefined> = computed(() => status.value?.name);
export const newestVersion: ReadonlySignal<number | undefined> = computed(() => status.value?.version);
export const isAdmin: ReadonlySignal<boolean> = computed(() => status.value?.caller?.role === "admin");
export const mayWrite: ReadonlySignal<boolean> = computed(
  () => isAdmin.value || status.value?.caller?.role === "write",
);
export const isDev: ReadonlySignal<boolean> = computed(() => status.value?.caller?.via === "dev");

let downloaded: (Pick<State, "keys" | "overrides"> & { revision: string }) | undefined;
let started = 0;
let landed = 0;

function isSameBase(last: Base | undefined, next: Base): boolean {
  if (last?.keys !== next.keys || last.version !== next.version) return false;
  return isEqual(last.refused, next.refused) && isEqual(last.rules, next.rules);
}

/** Unless `adopt` is set, a list that is being edited stays as it is, so that saving it meets the conflict. */
export async function load({ adopt }: { adopt?: boolean } = {}): Promise<void> {
  const turn = ++started;
  const known = downloaded;
  const polled = await call<PolledState>(`state?known=${known?.revision ?? ""}`);
  // A slow poll must not undo what a later request has brought.
  if (turn < landed) return;
  landed = turn;
  const { revision, keys: sent, overrides = known!.overrides, refused, rules, ...latest } = polled;
  const keys = sent?.map(markHidden) ?? known!.keys;
  downloaded = { revision, keys, overrides };
  const next = { version: latest.version, keys, overrides, refused, rules };
  const isHeld = !adopt && base.value && (drafts.value.size > 0 || isBusy.value);
  batch(() => {
    needsToken.value = false;
    outage.value = "";
    if (!isEqual(status.value, latest)) status.value = latest;
    if (!isHeld && !isSameBase(base.value, next)) base.value = next;
  });
}
