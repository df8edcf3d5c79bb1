/** Unsigned 32-bit FNV-1a over UTF-16 code units. */
function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return hash >>> 0;
}

/** A visitor's place from 0 to 9,999 under a rule's name. It is GrowthBook's hash version 2. */
export const bucketOf = (name: string, id: string | number): number => fnv1a(`${fnv1a(name + id)}`) % 10_000;
