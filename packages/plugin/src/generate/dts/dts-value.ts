import { ANY_KEY, isArray, isObject, type Tree } from "@signalconf/core";

/** All that stands at one path, whatever the indexes in it. Outside a list, that is one value. */
interface Place {
  values: unknown[];
  fields: Map<string, Place>;
  items?: Place;
  /** The type of an empty list here, once it has been asked for. */
  emptyList?: string;
}

const TOP = "  ";

/** With more objects and more keys than this, they are maps, and each would repeat the keys of all the others. */
const MAX_OPTIONAL = 100;

const fieldsOf = (value: Tree): [string, unknown][] =>
  Object.entries(value).filter(([key]) => key !== ANY_KEY);

function collect(value: unknown, place: Place = { values: [], fields: new Map() }): Place {
  place.values.push(value);
  if (isArray(value)) for (const item of value) place.items = collect(item, place.items);
  else if (isObject(value))
    for (const [key, inner] of fieldsOf(value)) place.fields.set(key, collect(inner, place.fields.get(key)));
  return place;
}

function listType(list: readonly unknown[], place: Place, keepText: boolean, indent: string): string {
  const { items } = place;
  if (!items) return "Array<unknown>";
  if (list.length === 0) return (place.emptyList ??= listType(items.values, place, keepText, indent));
  const types = new Set(list.map((item) => typeOf(item, items, keepText, indent)));
  return `Array<${[...types].join(" | ")}>`;
}

/** A key that only other items of the list have is optional, as TypeScript has it for a JSON import. */
function objectType(value: Tree, { values, fields }: Place, keepText: boolean, indent: string): string {
  const areMaps = Math.min(values.length, fields.size) > MAX_OPTIONAL;
  const keys = areMaps ? fieldsOf(value).map(([key]) => key) : [...fields.keys()];
  const lines = keys.map((key) => {
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
    if (!Object.hasOwn(value, key)) return `${indent}  ${name}?: undefined;\n`;
    if (value[key] === undefined) return `${indent}  ${name}?: string;\n`;
    return `${indent}  ${name}: ${typeOf(value[key], fields.get(key)!, keepText, `${indent}  `)};\n`;
  });
  return lines.length > 0 ? `{\n${lines.join("")}${indent}}` : "Record<string, unknown>";
}

function typeOf(value: unknown, place: Place, keepText: boolean, indent: string): string {
  const orText = keepText && indent !== TOP ? " | string" : "";
  // A null alone says nothing of what may replace it.
  if (value === null) return place.values.some((other) => other !== null) ? "null" : "unknown";
  if (isArray(value)) return listType(value, place, keepText, indent) + orText;
  if (isObject(value)) return objectType(value, place, keepText, indent);
  return typeof value === "string" ? "string" : typeof value + orText;
}

/** The type of config with these defaults. With `keepText`, text may stand where the default is something else. */
export const valueType = (value: unknown, keepText: boolean): string =>
  typeOf(value, collect(value), keepText, TOP);
