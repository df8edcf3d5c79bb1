import { isWithin, REDACTED, valueAt } from "@signalconf/core";
import { printable, type State } from "@signalconf/server";
import {
  keysOf,
  listRules,
  overlaps,
  refusedRulesNote,
  rulesSetting,
  stillSetNotes,
} from "../client/rules/rule-state.ts";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { KEY, pathOf, refusalNote, refusedAt, refusedOf, show } from "../client/service-state.ts";
import { type Command, command, UsageError } from "../terminal/command.ts";
import { paint, print, table } from "../terminal/terminal.ts";

export const getCommand: Command = command({
  name: "get",
  description: "Show the values of a running service",
  example: "signalconf get api.retries",
  args: { key: { ...KEY, required: false }, ...SERVICE_FLAGS },
  async run({ key, url }) {
    const state = await clientOf(url)<State>("state");
    const refused = key ? refusedAt(state, key) : refusedOf(state);
    const note = refusalNote(refused, key ? undefined : (state as Partial<State>).refused?.count);
    const refusedRules = listRules(state).filter(
      (rule) => rule.reason && (!key || keysOf(rule).some((each) => overlaps(each, key))),
    );
    const rules = key ? rulesSetting(state, key) : [];
    const notes = [note, refusedRulesNote(refusedRules), ...(key ? stillSetNotes(key, rules) : [])];
    // Not on stdout, where a script expects the value alone.
    for (const each of notes) if (each) print(process.stderr, each);
    if (state.isStale)
      print(
        process.stderr,
        "The storage is unreachable, and may hold other overrides than this instance serves.",
      );
    const common = {
      ok: true,
      version: state.version,
      isStale: state.isStale,
      ...(note && { refused }),
      ...(refusedRules.length > 0 && { refusedRules }),
      ...(rules.length > 0 && { rules }),
    };

    const leaf = key && state.keys.find(({ path }) => isWithin(key, path.join(".")));
    if (key && leaf) {
      if (leaf.isHidden)
        throw new UsageError(
          `${printable(key)} is server-only and has no override. The service does not tell its value, which may be a secret.`,
        );
      const value = valueAt(leaf.value, pathOf(state, key).path.slice(leaf.path.length));
      return {
        data: { ...common, key, value, isServerOnly: leaf.isServerOnly },
        text: typeof value === "string" ? printable(value) : show(value),
      };
    }
    const keys = state.keys
      .map(({ path, value, sources, rules = [], isServerOnly, isHidden }) => ({
        path: path.join("."),
        value,
        source: sources.at(-1)?.source,
        isServerOnly,
        isHidden,
        rules: rules.length > 0 ? rules : undefined,
      }))
      .filter(({ path }) => !key || isWithin(path, key));
    if (key && keys.length === 0)
      throw new UsageError(`The config has no key ${printable(key)}. List them with: signalconf get`);
    const rows = keys.map(({ path, value, source, isServerOnly, isHidden, rules = [] }) => [
      printable(path),
      isHidden ? REDACTED : show(value),
      paint(
        "dim",
        [
          isServerOnly && "server-only",
          source && `from ${printable(source)}`,
          ...rules.map((name) => `rule ${printable(name)}`),
        ]
          .filter(Boolean)
          .join(", "),
      ),
    ]);
    return { data: { ...common, keys }, text: table(rows) };
  },
});
