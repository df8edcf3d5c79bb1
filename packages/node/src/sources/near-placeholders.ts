import { isTree, type Source } from "@signalconf/core";
import { keyName } from "../formats/doubts.ts";

/** It begins with a word in capitals, which the fields of templates and translations seldom do. */
const NAME = String.raw`[A-Z][A-Z\d]+(?:_\w*)?`;
const ENV = String.raw`(?:process\.|import\.meta\.|\.)?[eE]nv[.: ] *["']?`;

/** What other tools take between double braces: a default, a filter, or a way to the environment. */
const IN_BRACES = new RegExp(
  String.raw`^(?:${NAME}\s*(?:[-:=|]|\?\?)|\w+:[-=?+]|[A-Z]+_\w+\.|\$${NAME}|${ENV}${NAME})`,
);
const BRACES = /(?<!\\)\{\{([^{}]*)\}\}/g;

const REFERENCE = String.raw`\$\{(?:${ENV})?${NAME}(?:[-:=?+][^{}]*)?\}|\$\(${NAME}\)`;
const WHOLE_REFERENCE = new RegExp(String.raw`^(?:${REFERENCE}|\$[A-Z]+_\w+)$`);
const INNER_REFERENCE = new RegExp(REFERENCE);

function isNearPlaceholder(text: string): boolean {
  if (Array.from(text.matchAll(BRACES)).some(([, inner]) => IN_BRACES.test(inner!.trim()))) return true;
  // With a space it may well be a shell command or a sentence, and without one it is a URL or a path.
  return WHOLE_REFERENCE.test(text) || (!/\s/.test(text) && INNER_REFERENCE.test(text));
}

/** The paths of the strings in `value` that seem to name a variable in a way that `expand` does not fill. */
export function nearPlaceholders(value: unknown, path: string[] = []): string[][] {
  if (typeof value === "string") return isNearPlaceholder(value) ? [path] : [];
  if (!isTree(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => nearPlaceholders(inner, [...path, key]));
}

export const unfilledMessage = (path: string[]): string =>
  `${keyName(path)} seems to name a variable, but stays as it is written. The option expand fills only {{NAME}}: write that, and put any default in a .env file.`;

/** `source`, a document, with a warning of each such string. */
export const warningOfNearPlaceholders = (source: Source, warn: (message: string) => void): Source => ({
  ...source,
  prepare(answer, context) {
    for (const path of nearPlaceholders(answer))
      warn(`${source.locate?.(path) ?? source.name}: ${unfilledMessage(path)}`);
    return source.prepare?.(answer, context) ?? answer;
  },
});
