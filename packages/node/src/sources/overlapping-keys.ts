import { child, isObject, isTree, MAX_DEPTH, type Tree, valueAt } from "@signalconf/core";

/** Whether `value`, written at `rest` below `held`, takes the place of something in it. */
function replaces(held: unknown, rest: string[], value: unknown): boolean {
  // Text may still become an object or a list, which the path then adds to.
  if (typeof held === "string") return !/^\s*[[{]/.test(held) && !/^\d+$/.test(rest[0]!);
  if (!isTree(held)) return held != null;
  const earlier = valueAt(held, rest);
  return earlier !== undefined && !(isObject(earlier) && isObject(value));
}

/** The dotted keys of one file that replace a value which that file gives under a shorter key. */
export const overlappingKeys = (values: Tree): string[] =>
  Object.keys(values).filter((key) => {
    const path = key.split(".", MAX_DEPTH);
    return path.some(
      (_, length) =>
        length > 0 &&
        replaces(child(values, path.slice(0, length).join(".")), path.slice(length), values[key]),
    );
  });
