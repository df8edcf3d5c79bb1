import { sourceError } from "../../values/error.ts";
import { isObject, type Tree } from "../../values/tree.ts";

/** The attributes of your visitors. Add them once, in `declare module "signalconf"`, and every context is checked. */
export interface ConfigContext {
  /** Who the visitor is. A rule's `percent` goes by it. */
  id?: string | number | null;
}

/** Any object, until the app has declared its attributes. */
export type Context = keyof ConfigContext extends "id" ? object : ConfigContext;

const refusal = (message: string): Error => sourceError("usage", "the context", message);

const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** JSON makes an empty object of the first three, which no rule would match, and throws at the last. */
const REMEDIES: Record<string, string> = {
  Promise: "await it",
  Map: "make it an object",
  Set: "make it a list",
  BigInt: "make it text",
};

function checkedAttribute(name: string, value: unknown): unknown {
  const remedy = REMEDIES[classOf(value)];
  if (remedy) throw refusal(`${name} is a ${classOf(value)}: ${remedy}`);
  return value;
}

/** A copy of a context as a page would carry it, so that a server and a browser match the same. A date becomes ISO text. */
export function copyContext(context: unknown): Tree {
  const copy: unknown =
    classOf(context) === "Object" && JSON.parse(JSON.stringify(context, checkedAttribute) ?? "null");
  if (!isObject(copy)) throw refusal('expected an object such as { id: "user-1" }');
  // Apps write `?? ""` for a visitor who has not signed in, and who needs the anonymous id.
  if (copy.id === "") copy.id = null;
  // Any other id, such as a whole cookie, would put its visitor outside every percentage.
  if (!["string", "number"].includes(typeof (copy.id ?? "")))
    throw refusal("expected id to be text, a number or null");
  return copy;
}
