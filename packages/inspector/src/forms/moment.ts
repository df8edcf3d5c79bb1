import { FieldError } from "./field-error.ts";

/** A time in a field that shows the browser's zone. */
export interface Moment {
  /** What the field holds. */
  local: string;
  /** What is stored. It stays as it was written until the field is edited. */
  stored?: unknown;
  error?: string;
}

export const ZONE: string = Intl.DateTimeFormat().resolvedOptions().timeZone;

function localText(date: Date): string {
  const two = (part: number): string => `${part}`.padStart(2, "0");
  const day = [`${date.getFullYear()}`.padStart(4, "0"), two(date.getMonth() + 1), two(date.getDate())];
  const time = [date.getHours(), date.getMinutes(), ...(date.getSeconds() ? [date.getSeconds()] : [])];
  return `${day.join("-")}T${time.map(two).join(":")}`;
}

export function momentOf(stored: unknown): Moment {
  const date = new Date(typeof stored === "string" ? stored : NaN);
  return { local: Number.isNaN(date.getTime()) ? "" : localText(date), stored };
}

/** A field that is only partly filled has no text, which must not pass for no time. */
export function typedMoment(local: string, isPartial: boolean): Moment {
  if (isPartial) return { local, error: "expected a whole date and time, or none" };
  if (!local) return { local };
  const date = new Date(local);
  if (!localText(date).startsWith(local.slice(0, 16)))
    return { local, error: `the clocks in ${ZONE} skip this time` };
  return { local, stored: date.toISOString().replace(".000Z", "Z") };
}

export function readMoment(field: string, { stored, error }: Moment): unknown {
  if (error) throw new FieldError(field, error);
  return stored;
}
