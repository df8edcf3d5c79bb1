import { hash } from "node:crypto";
import { matchesGlobs } from "@signalconf/core";
import { anyOf, plainName, type PrivateKeys, type PrivateTest } from "./private-keys.ts";

const digestOf = (text: string): string => hash("sha256", `signalconf:${text}`, "hex").slice(0, 16);

/** What stands between the dots and stars of a glob. */
const PIECE = /[^.*]+/g;

/** `keys` with a digest for each private name. A glob keeps its dots and stars, and each piece between them becomes `LENGTH:DIGEST`. */
export const toDigests = ({
  serverOnly,
  sensitive,
  variables,
  spellings,
  shared,
}: PrivateKeys): PrivateKeys => ({
  serverOnly: serverOnly.map(digestOf).sort(),
  sensitive: sensitive.map((glob) => glob.replace(PIECE, (piece) => `${piece.length}:${digestOf(piece)}`)),
  variables: variables.map(digestOf).sort(),
  spellings: spellings.map(digestOf).sort(),
  shared,
});

/** Where in `key` a piece of this length can stand, given the stars beside it. */
function startsIn(key: string, length: number, hasStarBefore: boolean, hasStarAfter: boolean): number[] {
  const spare = key.length - length;
  if (spare < 0) return [];
  if (!hasStarBefore) return hasStarAfter || spare === 0 ? [0] : [];
  return hasStarAfter ? Array.from({ length: spare + 1 }, (_, start) => start) : [spare];
}

const MAX_REMEMBERED = 100_000;

/**
 * A glob can match only a path that holds all its pieces. So each key is searched for the pieces that are still
 * unknown, and a glob whose pieces have all turned up is matched in the clear, by core's own rule.
 */
function globTest(globs: string[]): PrivateTest {
  const pieces = globs.flatMap((glob) =>
    Array.from(glob.matchAll(PIECE), ({ 0: token, index }) => ({
      token,
      length: parseInt(token),
      stars: [glob[index - 1] === "*", glob[index + token.length] === "*"] as const,
    })),
  );
  const known = new Map<string, string>();
  const searched = new Set<string>();
  const inTheClear = (): PrivateTest =>
    matchesGlobs(
      globs
        .filter((glob) => (glob.match(PIECE) ?? []).every((token) => known.has(token)))
        .map((glob) => glob.replace(PIECE, (token) => known.get(token)!)),
    );
  let matches = inTheClear();

  function search(key: string): void {
    if (searched.size >= MAX_REMEMBERED) searched.clear();
    searched.add(key);
    for (const { token, length, stars } of pieces) {
      if (known.has(token)) continue;
      const text = startsIn(key, length, ...stars)
        .map((start) => key.slice(start, start + length))
        .find((part) => token.endsWith(digestOf(part)));
      if (text === undefined) continue;
      known.set(token, text);
      matches = inTheClear();
    }
  }

  return (path) => {
    for (const key of path) if (!searched.has(key)) search(key);
    return matches(path);
  };
}

/** `privateTest` for what `toDigests` has made. */
export function digestTest({ serverOnly, sensitive, spellings }: PrivateKeys): PrivateTest | undefined {
  const paths = new Set(serverOnly);
  const names = new Set(spellings);
  return anyOf(
    paths.size > 0 ? (path) => paths.has(digestOf(path.join("."))) : undefined,
    names.size > 0 ? (path) => names.has(digestOf(plainName(path.join("")))) : undefined,
    sensitive.length > 0 ? globTest(sensitive) : undefined,
  );
}

/** Tells whether a variable's name, less its prefix, spells a server-only key of what `toDigests` has made. */
export function variableTest({ variables }: PrivateKeys): (name: string) => boolean {
  const names = new Set(variables);
  return (name) => names.size > 0 && names.has(digestOf(plainName(name)));
}
