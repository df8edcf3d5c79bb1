import { child, isArray, isTree } from "./tree.ts";
import { cachedKeys, currentKeys, valuesOf } from "./wide-objects.ts";

/** Where two values differ: `true` for the whole value, else by key. */
export type Changes = true | Map<string, Changes>;

/** Decides on two values that are neither identical nor both trees. */
export type SameTest = (a: unknown, b: unknown) => boolean;

const lengthOf = (tree: unknown): number | undefined => (isArray(tree) ? tree.length : undefined);

/** The places where `a` and `b` differ, or nothing if they are equal. It never enters a subtree that they share. */
export function diff(a: unknown, b: unknown, isSame?: SameTest): Changes | undefined {
  if (a === b) return undefined;
  if (!isTree(a) || !isTree(b)) return isSame?.(a, b) ? undefined : true;
  if (lengthOf(a) !== lengthOf(b)) return true;

  const changes = new Map<string, Changes>();
  function compare(key: string): void {
    const inner = diff(child(a, key), child(b, key), isSame);
    if (inner) changes.set(key, inner);
  }
  const keysOfA = cachedKeys(a);
  const valuesOfA = valuesOf(a, keysOfA);
  // `b` may be a user's object, which they go on to change.
  const keysOfB = currentKeys(b);
  const valuesOfB = valuesOf(b, keysOfB);
  let keysInBoth = 0;
  for (let index = 0; index < keysOfB.length; index++) {
    const key = keysOfB[index]!;
    // Two versions of an object mostly list their keys in the same order, which saves looking each one up.
    const isIdentical = key === keysOfA[index] && valuesOfB[index] === valuesOfA[index];
    if (!isIdentical) compare(key);
    if (isIdentical || Object.hasOwn(a, key)) keysInBoth++;
  }
  // Counting shows that no key was removed, at a tenth of the cost of looking for each.
  if (keysInBoth < keysOfA.length) keysOfA.filter((key) => !Object.hasOwn(b, key)).forEach(compare);
  return changes.size > 0 ? changes : undefined;
}

/** Whether two values are equal as data. A key that is `undefined` counts as absent. */
export const isEqual = (a: unknown, b: unknown): boolean => !diff(a, b);
