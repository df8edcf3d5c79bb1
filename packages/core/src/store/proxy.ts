import { sourceError } from "../values/error.ts";
import type { Tree } from "../values/tree.ts";
import type { Store } from "./store.ts";

const readOnly = (): never => {
  throw sourceError(
    "usage",
    "the config proxy",
    "config is read-only: change its source, or use store.fork()",
  );
};

/** An object that answers each read from the newest snapshot. An effect that reads a key follows only that key. */
export function createProxy(store: Store): Tree {
  const snapshot = (): Tree | null => store.snapshot.peek();
  const read = (key?: string | symbol): Tree => {
    const current = snapshot();
    const followed = current && typeof key === "string" ? [key] : [];
    void store.signalAt(followed).value;
    if (current) return current;
    // `await`, loggers and module tools probe any object for these.
    if (typeof key === "symbol" || key === "then") return {};
    throw sourceError(
      "not-ready",
      "the config proxy",
      `${key ?? "config"} was read before it loaded: await \`ready\` first`,
    );
  };
  // Node prints a proxy's target without asking the traps.
  const target = { [Symbol.for("nodejs.util.inspect.custom")]: snapshot };
  return new Proxy<Tree>(target, {
    get: (_, key): unknown => Reflect.get(read(key), key),
    has: (_, key) => key in read(key),
    ownKeys: () => Object.keys(read()),
    getOwnPropertyDescriptor(_, key) {
      const found = Object.getOwnPropertyDescriptor(read(key), key);
      // A proxy may call a key fixed only if its target's is.
      return found && { ...found, configurable: true };
    },
    set: readOnly,
    defineProperty: readOnly,
    deleteProperty: readOnly,
  });
}
