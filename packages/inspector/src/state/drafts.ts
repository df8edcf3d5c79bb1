import { type Signal, signal } from "@preact/signals";
import { idOf } from "../values/key.ts";

/** An edit that is not saved yet. */
export interface Draft {
  path: string[];
  /** Absent for a reset, and for text that cannot be read. */
  value?: unknown;
  /** Removes the key's override. */
  isReset?: true;
  /** What the field holds. */
  text?: string;
  error?: string;
}

/** By the id of their path. */
export const drafts: Signal<ReadonlyMap<string, Draft>> = signal(new Map());

export function setDraft(draft: Draft): void {
  drafts.value = new Map(drafts.value).set(idOf(draft.path), draft);
}

export function dropDraft(path: string[]): void {
  const rest = new Map(drafts.value);
  rest.delete(idOf(path));
  drafts.value = rest;
}

export function dropDrafts(): void {
  drafts.value = new Map();
}
