import { createDefu } from "defu";
import { child, isArray, isObject, type Tree } from "../values/tree.ts";

/** defu, except that an array replaces the one below instead of joining it. */
const defu = /* @__PURE__ */ createDefu((merged, key, value) => {
  if (isArray(value)) merged[key] = value;
  return isArray(value);
});

/** defu skips `null` and the key `constructor` before it asks a merger. Here both are config like any other. */
function restoreSkipped(merged: Tree, base: Tree, top: Tree): Tree {
  let addsKey = false;
  for (const [key, value] of Object.entries(top)) {
    if (value === undefined || key === "__proto__") continue;
    const below = child(base, key);
    if (value === null || key === "constructor") {
      merged[key] = mergeValues(below, value);
      addsKey ||= below === undefined;
    } else if (isObject(value) && isObject(below)) {
      merged[key] = restoreSkipped(merged[key] as Tree, below, value);
    }
  }
  // A key that was added late goes back to where its layer has it.
  return addsKey ? { ...base, ...top, ...merged } : merged;
}

/** `top` over `base`, with nothing converted or checked. The result may share subtrees with both. */
export const mergeTrees = (base: Tree, top: Tree): Tree => restoreSkipped(defu(top, base), base, top);

/** Objects merge, `undefined` changes nothing, and any other value replaces the one below. */
export function mergeValues(below: unknown, value: unknown): unknown {
  if (value === undefined) return below;
  return isObject(below) && isObject(value) ? mergeTrees(below, value) : value;
}
