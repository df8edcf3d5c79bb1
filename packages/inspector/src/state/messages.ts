import { type Signal, signal } from "@preact/signals";

/** Why the user's last action failed. */
export const notice: Signal<string> = signal("");

/** What the user's last action achieved. */
export const success: Signal<string> = signal("");

/** Why the last poll failed. */
export const outage: Signal<string> = signal("");
