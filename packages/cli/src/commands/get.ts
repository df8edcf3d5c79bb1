import { isWithin, valueAt } from "@signalconf/core";
import type { State } from "@signalconf/server";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { KEY, pathOf, show } from "../client/service-state.ts";
import { type Command, command, UsageError } from "../terminal/command.ts";
import { paint, table } from "../terminal/terminal.ts";

export const getCommand: Command = command({
  name: "get",
  description: "Show the values of a running service",
  example: "signalconf get api.retries",
  args: { key: { ...KEY, required: false }, ...SERVICE_FLAGS },
  async run({ key, url }) {
    const state = await clientOf(url)<State>("state");
    const leaf = key && state.keys.find(({ path }) => isWithin(key, path.join(".")));
    if (key && leaf) {
      const value = valueAt(leaf.value, pathOf(state, key).path.slice(leaf.path.length));
      return {
        data: { ok: true, version: state.version, key, value },
        text: typeof value === "string" ? value : show(value),
      };
    }
    const keys = state.keys
      .map(({ path, value, sources }) => ({ path: path.join("."), value, source: sources.at(-1)?.source }))
      .filter(({ path }) => !key || isWithin(path, key));
    if (key && !keys[0]) throw new UsageError(`The config has no key ${key}. List them with: signalconf get`);
    const rows = keys.map(({ path, value, source }) => [
      path,
      show(value),
      paint("dim", source ? `from ${source}` : ""),
    ]);
    return { data: { ok: true, version: state.version, keys }, text: table(rows) };
  },
});
