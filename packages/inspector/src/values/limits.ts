import type { Key } from "./key.ts";

/** The schema's limits in words, such as "whole number, 1 to 10". */
export function limitsOf({ schema = {} }: Key): string {
  const { type, minimum, maximum, exclusiveMinimum, exclusiveMaximum, maxLength } = schema;
  const phrase = (words: string, limit?: number): string[] =>
    limit === undefined ? [] : [`${words} ${limit}`];
  const isRange = minimum !== undefined && maximum !== undefined;
  return [
    ...(type === "integer" ? ["whole number"] : []),
    ...phrase("above", exclusiveMinimum),
    ...(isRange
      ? [`${minimum} to ${maximum}`]
      : [...phrase("at least", minimum), ...phrase("at most", maximum)]),
    ...phrase("below", exclusiveMaximum),
    ...(maxLength === undefined ? [] : [`up to ${maxLength} characters`]),
  ].join(", ");
}
