const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** What bundlers and their plugins find and replace by text, inside strings too. */
const REPLACED = /__[A-Z]|FARM_[A-Z]|import\.meta|process\.env|sourceMappingURL/g;

/** Data as code. In a literal, `__proto__` would set the prototype; the escapes let it stand in an HTML page. */
export const literal = (value: unknown): string =>
  JSON.stringify(value, (key, inner: unknown) => (key === "__proto__" ? undefined : inner)).replace(
    /[<\u2028\u2029]/g,
    escape,
  );

/** Users' data as code. A bundler undoes a literal's escapes when it prints it, but not those of JSON in a string. */
export function dataLiteral(value: unknown): string {
  const json = literal(value);
  const hidden = json.replace(REPLACED, (found) => found.slice(0, -1) + escape(found.at(-1)!));
  return hidden === json ? json : `JSON.parse(${JSON.stringify(hidden)})`;
}
