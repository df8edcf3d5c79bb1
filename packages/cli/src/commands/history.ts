import type { Version } from "@signalconf/server";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { listChanges, show } from "../client/service-state.ts";
import { type Command, command, wholeNumber } from "../terminal/command.ts";
import { paint, table } from "../terminal/terminal.ts";

export const historyCommand: Command = command({
  name: "history",
  description: "List the versions of a running service's overrides, newest first",
  example: "signalconf history --limit 5",
  args: {
    limit: { type: "string", valueHint: "N", default: "20", description: "How many to list, up to 999" },
    before: { type: "string", valueHint: "N", description: "List only versions below this one" },
    ...SERVICE_FLAGS,
  },
  async run({ limit, before, url }) {
    const count = Math.min(wholeNumber(limit, "--limit"), 999);
    const query = `limit=${count + 1}${before ? `&before=${wholeNumber(before, "--before")}` : ""}`;
    const found = await clientOf(url)<Version[]>(`history?${query}`);
    const versions = found.slice(0, count);
    const blocks = versions.map(({ version, time, message, values }, index) => {
      const rows = listChanges(found[index + 1]?.values ?? {}, values).map((each) => [
        each.path,
        `${show(each.old)} → ${show(each.new)}`,
      ]);
      // Another person's message must not steer this terminal.
      return `${paint("bold", `${version}`)}  ${time}  ${message.replace(/\p{Cc}/gu, " ")}\n${table(rows)}`.trimEnd();
    });
    return { data: { ok: true, versions }, text: blocks.join("\n") || "Nothing has been stored yet." };
  },
});
