import { secrecyOf } from "../check/secrecy.ts";
import { hiddenLeaves } from "../check/sensitive.ts";
import type { Store } from "../store/store.ts";
import { sourceError } from "../values/error.ts";
import type { Tree } from "../values/tree.ts";

/** As in a build's leak check: shorter text turns up by chance. */
const MIN_LENGTH = 8;

/** Each sensitive text of a result, with its key. */
const known = new WeakMap<object, [string, string][]>();

const textsIn = (tree: unknown, isWanted: Parameters<typeof hiddenLeaves>[1]): [string, string][] =>
  hiddenLeaves(tree, isWanted).flatMap(([path, value]): [string, string][] =>
    typeof value === "string" && value.length >= MIN_LENGTH ? [[path.join("."), value]] : [],
  );

/** Throws if a context that is to be written into a page holds a sensitive value of `store`. */
export function refuseSecrets(context: Tree, store: Store, source: string): void {
  const resolved = store.resolved.peek();
  if (!resolved) return;
  if (!known.has(resolved)) {
    const { isSensitive } = secrecyOf(resolved.layers, store.check?.checks ?? {});
    known.set(resolved, textsIn(resolved.snapshot, isSensitive));
  }
  for (const [attribute, text] of textsIn(context, () => true)) {
    const found = known.get(resolved)!.find(([, secret]) => text.includes(secret));
    if (!found) continue;
    const fault = `the attribute ${attribute} holds the sensitive value of ${found[0]}`;
    throw sourceError("usage", source, `${fault}, and a context is written into the page: take it out`);
  }
}
