import { hashOf } from "../overrides/broadcast.ts";
import type { State } from "./state.ts";

type Large = "keys" | "overrides";

/** The answer to `state?known=REVISION`. It lacks the large parts if the client has them already. */
export type PolledState = Omit<State, Large> & Partial<Pick<State, Large>> & { revision: string };

const hashes = new WeakMap<object, string>();

function hashOnce(part: object): string {
  if (!hashes.has(part)) hashes.set(part, hashOf(JSON.stringify(part)).slice(1, -1));
  return hashes.get(part)!;
}

/** The revision goes by content, so that it holds on every instance, and a change of the client count costs nothing. */
export function polledState({ keys, overrides, ...small }: State, known: string): PolledState {
  const revision = `${hashOnce(keys)}.${hashOnce(overrides)}`;
  return { ...small, revision, ...(revision !== known && { keys, overrides }) };
}
