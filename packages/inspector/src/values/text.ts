import { HIDDEN } from "./hidden.ts";

export function show(value: unknown): string {
  if (value === HIDDEN) return "hidden";
  return value === undefined ? "not set" : JSON.stringify(value);
}

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export const counted = (count: number): string => count.toLocaleString("en");

export const plural = (count: number, noun: string): string =>
  `${counted(count)} ${noun}${count === 1 ? "" : "s"}`;
