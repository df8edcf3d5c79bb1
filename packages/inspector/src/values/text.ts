import { HIDDEN } from "./hidden.ts";

/** One change as text, so that a list of them holds on to no large value. */
export interface DiffLine {
  name: string;
  /** Absent if it is not known what the key held. */
  before?: string;
  after: string;
  /** The override is removed, and `after` is the value that lay under it. */
  isReset?: boolean;
  note?: string;
}

export function show(value: unknown): string {
  if (value === HIDDEN) return "hidden";
  return value === undefined ? "not set" : JSON.stringify(value);
}

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export const counted = (count: number): string => count.toLocaleString("en");

export const plural = (count: number, noun: string): string =>
  `${counted(count)} ${noun}${count === 1 ? "" : "s"}`;
