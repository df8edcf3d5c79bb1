#!/usr/bin/env node
import { createRequire } from "node:module";
import { type Command, execute, usageOf } from "./terminal/command.ts";
import { paint, print } from "./terminal/terminal.ts";

/** Each is loaded when it is run, so that none pays for another's dependencies. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  init: async () => (await import("./commands/init.ts")).initCommand,
  check: async () => (await import("./commands/check.ts")).checkCommand,
  explain: async () => (await import("./commands/explain.ts")).explainCommand,
  example: async () => (await import("./commands/example.ts")).exampleCommand,
  types: async () => (await import("./commands/types.ts")).typesCommand,
  emit: async () => (await import("./commands/emit.ts")).emitCommand,
  serve: async () => (await import("./commands/serve.ts")).serveCommand,
  get: async () => (await import("./commands/get.ts")).getCommand,
  set: async () => (await import("./commands/overrides.ts")).setCommand,
  unset: async () => (await import("./commands/overrides.ts")).unsetCommand,
  rollout: async () => (await import("./commands/rollout.ts")).rolloutCommand,
  history: async () => (await import("./commands/history.ts")).historyCommand,
  rollback: async () => (await import("./commands/overrides.ts")).rollbackCommand,
  builds: async () => (await import("./commands/builds.ts")).buildsCommand,
  export: async () => (await import("./commands/transfer.ts")).exportCommand,
  import: async () => (await import("./commands/transfer.ts")).importCommand,
  token: async () => (await import("./commands/token.ts")).tokenCommand,
};

async function main([name = "", ...rest]: string[]): Promise<number> {
  if (Object.hasOwn(COMMANDS, name)) return execute(await COMMANDS[name]!(), rest);
  if (name === "--version" || name === "-v") {
    print(
      process.stdout,
      (createRequire(import.meta.url)("signalconf/package.json") as { version: string }).version,
    );
    return 0;
  }
  const commands = await Promise.all(Object.values(COMMANDS).map((load) => load()));
  const usage = await usageOf(commands, "signalconf", "Check, explain and deploy an app's config");
  const help = `${usage}\n\n${paint("bold", "EXAMPLE")}\n\n  signalconf emit dist`;
  const isAsked = name === "--help" || name === "-h" || name === "help";
  print(
    isAsked ? process.stdout : process.stderr,
    isAsked || !name ? help : `${paint("red", `Unknown command '${name}'`)}\n\n${help}`,
  );
  return isAsked ? 0 : 2;
}

// `signalconf explain | head` closes the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
process.exitCode = await main(process.argv.slice(2));
