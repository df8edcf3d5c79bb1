import { join, resolve } from "node:path";
import { type Tree, valueAt } from "@signalconf/core";
import { isFile, parseFile, parseJsonFile } from "@signalconf/node";
import type { Tool } from "./tools.ts";

const RUNS_SCRIPTS = /(^|\s)(npm|pnpm|yarn|bun|run-[sp]|npm-run-all2?|concurrently|node --run)\s/;

/** To other programs, such as tsc and python, `-m` names a module. */
const TAKES_SHORT_MODE =
  /(^|[\s/])(vite|vite-ssg|react-router|rsbuild|rspack|farm|npm|pnpm|yarn|bun)(\.js)?\s/;

/** These have no mode of their own, and go by `NODE_ENV`. */
const WITHOUT_MODE = ["rollup", "rolldown", "esbuild"];

/** The commands of the `build` script, and of the scripts that it runs by name. */
export function buildCommands(cwd: string): string[] {
  const path = join(cwd, "package.json");
  const manifest = isFile(path) ? parseFile(path, "package.json", parseJsonFile).values : {};
  const scripts = Object(valueAt(manifest, ["scripts"])) as Tree;
  const names = new Set(["build"]);
  const commands: string[] = [];
  // The loop also visits the names that it adds, each once.
  for (const name of names) {
    const script = scripts[name];
    if (typeof script !== "string") continue;
    for (const command of script.split(/\s*[&|;]+\s*/)) {
      commands.push(command);
      if (RUNS_SCRIPTS.test(command)) for (const word of command.split(/[\s"']+/)) names.add(word);
    }
  }
  return commands;
}

/** The flags that name another config file than `files`, another root or another folder of .env files. */
export function movingFlags(commands: string[], cwd: string, files: string[]): string[] {
  const matches = (pattern: RegExp): RegExpExecArray[] =>
    commands.flatMap((command) => [...command.matchAll(pattern)]);
  const configs = matches(/(?:--config|-c)[ =]["']?(\S+\.[cm]?[jt]s)\b/g);
  return [
    ...configs.filter(([, file]) => !files.includes(resolve(cwd, file!))),
    ...matches(/--(?:env-dir|dotenv|root)[ =]\S+|(?<=\bvite )build (?!\. |\.$)[\w.][^\s>]*(?=\s|$)/g),
  ].map(([flag]) => flag);
}

function modeOf(command: string, tool: Tool): string | undefined {
  const valueOf = (flag: string): string | undefined =>
    [...command.matchAll(new RegExp(`(?:^|\\s)${flag}(?:=|\\s+)["']?([^\\s"']+)`, "g"))].at(-1)?.[1];
  if (/\bvitest\s/.test(command)) return undefined;
  return (
    valueOf("--env-mode") ??
    valueOf(TAKES_SHORT_MODE.test(command) ? "(?:--mode|-m)" : "--mode") ??
    (WITHOUT_MODE.includes(tool.entry) ? valueOf("NODE_ENV") : undefined)
  );
}

/** The modes that the commands name, as they are written. */
export const modesOf = (commands: string[], tool: Tool): string[] =>
  commands.flatMap((command) => modeOf(command, tool) ?? []);
