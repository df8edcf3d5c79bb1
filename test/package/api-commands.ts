import { expect } from "vitest";
import { cli } from "../live/service.ts";
import type { App } from "../support/app.ts";

/** The lines under a heading of `--help`. */
function section(help: string, heading: string) {
  const [, body = ""] = new RegExp(`^${heading}\\n\\n(.*?)\\n\\n`, "ms").exec(help) ?? [];
  return body.split("\n").filter((line) => line.trim());
}

/** A line for the positionals, and one for each flag. The help is made from the table that the parser uses. */
function describeCommand(name: string, help: string) {
  const [usage] = /^USAGE .*/m.exec(help)!;
  const positionals = (usage.match(/[<[]\S+/g) ?? []).filter((word) => word !== "[OPTIONS]");
  const flags = section(help, "OPTIONS").map((line) => {
    const [, names, value] = /^\s*((?:-\S+, )*--[\w-]+)(=<)?/.exec(line)!;
    return `${name} ${names}${value ? " VALUE" : ""}`;
  });
  const actions = /^\s*ACTION +(.*?) +\(Required\)/m.exec(help)?.[1].split(/, | or /) ?? [];
  return [[name, ...positionals].join(" "), ...actions.map((action) => `${name} ${action}`), ...flags.sort()];
}

/** The commands of the packed CLI, and the script that `emit --standalone` hands out. */
export async function describeCommands(app: App) {
  const printed = async (...args: string[]) => (await app.run([...cli, ...args])).stdout;
  const help = await printed("--help");
  const { version } = JSON.parse(app.read("node_modules/signalconf/package.json"));
  // The help does not list these.
  const unlisted = { "--help": help, "-h": help, help, "--version": `${version}\n`, "-v": `${version}\n` };
  for (const [word, text] of Object.entries(unlisted)) expect(await printed(word), word).toBe(text);
  const lines = Object.keys(unlisted).map((word) => `signalconf ${word}`);

  const names = section(help, "COMMANDS").map((line) => line.trim().split(" ")[0]);
  for (const name of names.sort())
    lines.push(...describeCommand(`signalconf ${name}`, await printed(name, "--help")));

  await printed("emit", "--standalone", "emit.mjs");
  const standalone = await app.run([cli[0], "emit.mjs", "--help"]);
  lines.push(...describeCommand("node emit.mjs", standalone.stdout));
  return `${lines.join("\n")}\n`;
}
