/** An equal start or end of up to this many characters is shown whole. */
const MOST_SHARED = 120;
const CONTEXT = 40;
const HALF_CHARACTER = /\p{Surrogate}/gu;

/** Leaves out a long start and end that both texts share, since those would hide what differs. */
export function excerpts(before: string, after: string): [string, string] {
  if (before === after) return [before, after];
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shortest && before.at(-1 - end) === after.at(-1 - end)) end++;
  const head = start > MOST_SHARED ? start - CONTEXT : 0;
  const tail = end > MOST_SHARED ? end - CONTEXT : 0;
  function cut(text: string): string {
    const kept = text.slice(head, text.length - tail).replace(HALF_CHARACTER, "");
    return [head > 0 ? "…" : "", kept, tail > 0 ? "…" : ""].join("");
  }
  return [cut(before), cut(after)];
}
