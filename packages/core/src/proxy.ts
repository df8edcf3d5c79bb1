import { sourceError } from "./error.ts";
import type { Tree } from "./tree.ts";

const readOnly = (): never => {
  throw sourceError(
    "usage",
    "the config proxy",
    "config is read-only: change its source, or use store.fork()",
  );
};

/** An object that answers each read from the newest snapshot. `track` subscribes an effect to a key, or to all. */
export function createProxy(snapshot: () => Tree | null, track: (key?: string) => void): Tree {
  const read = (key?: string | symbol): Tree => {
    track(typeof key === "string" ? key : undefined);
    const current = snapshot();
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
