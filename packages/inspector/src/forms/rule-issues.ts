import { type ConfigIssue, isWithin, RULES } from "@signalconf/core";
import { nameOf } from "../values/key.ts";
import { RULE_FIELDS } from "../values/rule.ts";
import { FieldError } from "./field-error.ts";
import type { Fields } from "./rule-form.ts";

/** The service's issue at its field, or nothing if it is about another rule or the whole list. */
export function errorAtField(issue: ConfigIssue, name: unknown, fields: Fields): FieldError | undefined {
  const { path, message, source } = issue;
  if (!source?.startsWith(`rule ${JSON.stringify(name)} in `)) return undefined;
  if (isWithin(path, RULES)) {
    const [field = "", ...inner] = path.split(".").slice(2);
    if (!RULE_FIELDS.includes(field)) return undefined;
    return new FieldError(field, inner.length > 0 ? `${nameOf(inner)}: ${message}` : message);
  }
  const row = fields.values.find(({ at }) => isWithin(path, nameOf(at)));
  return new FieldError(
    row?.id ?? "values",
    row && path === nameOf(row.at) ? message : `${path}: ${message}`,
  );
}
