import type { ConfigError } from "../values/error.ts";
import { deferred } from "../values/maybe.ts";
import type { Tree } from "../values/tree.ts";

/** A store's first snapshot, and the promise of it. */
export interface FirstSnapshot {
  value: () => Tree | undefined;
  promise: () => Promise<Tree>;
  set: (snapshot: Tree) => void;
  fail: (error: ConfigError) => void;
  /** After a failure, makes a new promise, which a later load can keep. */
  expectAgain: () => void;
}

export function createFirstSnapshot(): FirstSnapshot {
  let value: Tree | undefined;
  let ready = deferred<Tree>();
  let isSettled = false;

  function renew(): void {
    if (isSettled) ready = deferred();
    isSettled = false;
  }

  return {
    value: () => value,
    promise: () => ready.promise,
    set(snapshot) {
      renew();
      value = snapshot;
      isSettled = true;
      ready.resolve(snapshot);
    },
    fail(error) {
      isSettled = true;
      ready.reject(error);
    },
    expectAgain() {
      if (!value) renew();
    },
  };
}
