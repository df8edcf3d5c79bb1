import { ConfigError, REDACTED } from "@signalconf/core";
import { explainProject } from "@signalconf/node";
import { type Command, command, JSON_FLAG } from "../terminal/command.ts";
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

export const explainCommand: Command = command({
  name: "explain",
  description: "Show each key's value, the source that won, and what it overrode",
  example: "signalconf explain api.url --mode staging",
  args: {
    path: { type: "positional", required: false, description: "A dotted key. Default: all keys" },
    ...ENVIRONMENT_FLAGS,
    ...JSON_FLAG,
  },
  async run({ path }, context) {
    const { keys, issues } = toJson(await explainProject(viewInMode(context, "explain"), path));
    const rows = keys.flatMap(({ path, value, source, overrode }) => [
      [path, show(value), source ? `from ${source}` : ""],
      ...overrode.map((lower) => [
        "",
        "",
        paint("dim", `overrode ${show(lower.value)} from ${lower.source}`),
      ]),
    ]);
    const problems = issues[0] ? `\n\n${paint("red", new ConfigError("invalid", issues).message)}` : "";
    return {
      data: { ok: !issues[0], keys, issues },
      text: (table(rows) || "No key is set.") + problems,
      failed: !!issues[0],
    };
  },
});
