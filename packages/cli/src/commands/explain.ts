import { ConfigError, isObject, REDACTED } from "@signalconf/core";
import { explainProject } from "@signalconf/node";
import { type Command, command, JSON_FLAG, UsageError } from "../terminal/command.ts";
import { paint, table } from "../terminal/terminal.ts";
import { ENVIRONMENT_FLAGS, viewInMode } from "./project-view.ts";

const show = (value: unknown): string =>
  value === undefined ? "(unset)" : value === REDACTED ? REDACTED : JSON.stringify(value);

/** A schema's transform may give what JSON cannot hold. */
const toJson = <Value>(value: Value): Value =>
  JSON.parse(
    JSON.stringify(value, (_, inner: unknown) =>
      typeof inner === "bigint" || inner instanceof RegExp
        ? String(inner)
        : inner instanceof Set || inner instanceof Map
          ? [...inner]
          : inner,
    ),
  ) as Value;

function parseContext(text: string): object {
  let context: unknown;
  try {
    context = JSON.parse(text);
  } catch {
    // Reported below, like JSON that is no object.
  }
  if (isObject(context)) return context;
  throw new UsageError(
    `Expected --context to be a JSON object, quoted for the shell as in '{"id":"user-1"}', got: ${text}`,
  );
}

const rulesNote = (names: string[]): string =>
  `may be set by rule ${names.map((name) => JSON.stringify(name)).join(" or ")}: try --context`;

export const explainCommand: Command = command({
  name: "explain",
  description: "Show each key's value, the source that won, and what it overrode",
  example: "signalconf explain api.url --mode staging",
  args: {
    path: { type: "positional", required: false, description: "A dotted key. Default: all keys" },
    context: {
      type: "string",
      valueHint: "JSON",
      description: "Apply the rules for a visitor with these attributes",
    },
    ...ENVIRONMENT_FLAGS,
    ...JSON_FLAG,
  },
  async run({ path }, context) {
    const visitor = context.all("context").map(parseContext).at(-1);
    const { keys, issues } = toJson(await explainProject(viewInMode(context, "explain"), path, visitor));
    const rows = keys.flatMap(({ path, value, source, overrode, rules }) => [
      [path, show(value), source ? `from ${source}` : ""],
      ...overrode.map((lower) => [
        "",
        "",
        paint("dim", `overrode ${show(lower.value)} from ${lower.source}`),
      ]),
      ...(rules ? [["", "", paint("dim", rulesNote(rules))]] : []),
    ]);
    const problems = issues[0] ? `\n\n${paint("red", new ConfigError("invalid", issues).message)}` : "";
    return {
      data: { ok: !issues[0], keys, issues },
      text: (table(rows) || "No key is set.") + problems,
      failed: !!issues[0],
    };
  },
});
