import { type BuildEntry, printable } from "@signalconf/server";
import { clientOf, SERVICE_FLAGS } from "../client/service-client.ts";
import { type Command, command } from "../terminal/command.ts";
import { table } from "../terminal/terminal.ts";

const rowOf = ({ id, streams, isCurrent, firstServed }: BuildEntry): string[] => [
  printable(id ?? "unknown"),
  streams === 1 ? "1 stream" : `${streams} streams`,
  printable(firstServed ? `first served ${firstServed}` : ""),
  isCurrent ? "current" : "",
];

export const buildsCommand: Command = command({
  name: "builds",
  description: "List the builds that have streams open to a running service",
  example: "signalconf builds",
  args: SERVICE_FLAGS,
  async run({ url }) {
    const builds = await clientOf(url)<BuildEntry[]>("builds");
    return { data: { ok: true, builds }, text: table(builds.map(rowOf)) };
  },
});
