import { Refusal } from "../overrides/refusal.ts";

export function wholeNumber(value: unknown, name: string, least: number): number {
  const number = typeof value === "string" && /^\d+$/.test(value) ? +value : value;
  if (Number.isSafeInteger(number) && (number as number) >= least) return number as number;
  throw new Refusal(400, `Expected ${name} to be a whole number of at least ${least}.`);
}
