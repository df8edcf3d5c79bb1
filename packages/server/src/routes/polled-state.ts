import { hashOf } from "../overrides/broadcast.ts";
import type { KeyState } from "./key-state.ts";
import type { State } from "./state.ts";

type Large = "keys" | "overrides";

/** The answer to `state?known=REVISION`. It lacks the large parts if the client has them already. */
export type PolledState = Omit<State, Large> & Partial<Pick<State, Large>> & { revision: string };

const digestOf = (part: object): string => hashOf(JSON.stringify(part)).slice(1, -1);

/** By their first key. Each state has a list of its own, with the same entries until something changes. */
const digested = new WeakMap<KeyState, { keys: KeyState[]; digest: string }>();

function digestOfKeys(keys: KeyState[]): string {
  const last = keys[0] && digested.get(keys[0]);
  if (last?.keys.length === keys.length && last.keys.every((key, index) => key === keys[index]))
    return last.digest;
  const digest = digestOf(keys);
  if (keys[0]) digested.set(keys[0], { keys, digest });
  return digest;
}

/** The revision goes by content, so that it holds on every instance, and a change of the client count costs nothing. */
export function polledState({ keys, overrides, ...small }: State, known: string): PolledState {
  const revision = `${digestOfKeys(keys)}.${digestOf(overrides)}`;
  return { ...small, revision, ...(revision !== known && { keys, overrides }) };
}
