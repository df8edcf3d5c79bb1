import { sourceError } from "../../values/error.ts";
import { isObject, type Tree } from "../../values/tree.ts";

/** The attributes of your visitors. Add them once, in `declare module "signalconf"`, and every context is checked. */
export interface ConfigContext {
  /** Who the visitor is. A rule's `percent` goes by it. */
  id?: string | number | null;
}

/** Any object, until the app has declared its attributes. */
export type Context = keyof ConfigContext extends "id" ? object : ConfigContext;

/** A copy of a context as a page would carry it, so that a server and a browser match the same. A date becomes ISO text. */
export function copyContext(context: unknown): Tree {
  const copy: unknown = JSON.parse(JSON.stringify(context) ?? "null");
  // A promise, a map and headers would all become an empty object.
  if (isObject(copy) && Object.prototype.toString.call(context) === "[object Object]") return copy;
  throw sourceError("usage", "the context", 'expected an object such as { id: "user-1" }');
}
