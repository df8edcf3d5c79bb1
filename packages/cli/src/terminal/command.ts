import { parseArgs, stripVTControlCharacters } from "node:util";
import { isError } from "@signalconf/core";
import {
  type ArgsDef,
  type CommandDef,
  defineCommand,
  type ParsedArgs,
  renderUsage,
  runCommand,
} from "citty";
import { paint, print } from "./terminal.ts";

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** What a command has to say. */
export interface Report {
  /** Printed for `--json`. */
  data?: unknown;
  /** Printed otherwise. */
  text?: string;
  /** Ends with exit code 1. */
  failed?: boolean;
  /** The command has printed its result itself, since that may be too large to hold. */
  isPrinted?: boolean;
}

export interface Context {
  /** Goes to stderr, and into the `warnings` of `--json`. */
  warn: (message: string) => void;
  /** Every value of a flag that was given more than once. */
  all: (flag: string) => string[];
}

export interface Command<Args extends ArgsDef = ArgsDef> {
  name: string;
  description: string;
  example: string;
  args: Args;
  run: (args: ParsedArgs<Args>, context: Context) => Report | void | Promise<Report | void>;
}

/** Infers a command's arguments, and forgets their types so that commands fit one list. */
export const command = <const Args extends ArgsDef>(definition: Command<Args>): Command =>
  definition as unknown as Command;

export const JSON_FLAG = { json: { type: "boolean", description: "Print the result as JSON" } } as const;

/** citty takes any flag, and a mistyped one must not be ignored. */
function parseStrictly({ args }: Command, rawArgs: string[]): Record<string, unknown> {
  const flags = Object.entries(args).filter(([, { type }]) => type !== "positional");
  const options = Object.fromEntries(
    flags.map(([name, flag]) => {
      const short = "alias" in flag && typeof flag.alias === "string" ? { short: flag.alias } : {};
      return [
        name,
        { type: flag.type === "boolean" ? "boolean" : "string", multiple: true, ...short } as const,
      ];
    }),
  );
  try {
    const { values, positionals } = parseArgs({ args: rawArgs, options, allowPositionals: true });
    const extra = positionals[Object.keys(args).length - flags.length];
    if (extra !== undefined) throw new Error(`Unexpected argument '${extra}'`);
    return values;
  } catch (error) {
    throw new UsageError(
      (error as Error).message.replace(
        / To specify a positional .*/s,
        " Put -- before a value that starts with a dash.",
      ),
    );
  }
}

const toCitty = ({ name, description, args }: Command, run?: CommandDef["run"]): CommandDef =>
  defineCommand({ meta: { name, description }, args, run });

export const usageOf = (commands: Command[], name: string, description: string): Promise<string> =>
  renderUsage({
    meta: { name, description },
    subCommands: Object.fromEntries(commands.map((each) => [each.name, toCitty(each)])),
  });

/** Runs a command and gives its exit code: 0 for fine, 1 for invalid config, 2 for wrong usage. */
export async function execute(chosen: Command, rawArgs: string[]): Promise<number> {
  const flags = rawArgs.slice(0, rawArgs.includes("--") ? rawArgs.indexOf("--") : undefined);
  if (flags.includes("--help") || flags.includes("-h")) {
    const usage = await renderUsage(toCitty(chosen), { meta: { name: "signalconf" } });
    print(process.stdout, `${usage}\n${paint("bold", "EXAMPLE")}\n\n  ${chosen.example}`);
    return 0;
  }
  const asJson = flags.includes("--json") && "json" in chosen.args;
  const warnings: string[] = [];
  const printJson = (data: unknown): void => print(process.stdout, JSON.stringify(data, null, 2));
  try {
    const values = parseStrictly(chosen, rawArgs);
    const context: Context = {
      warn(given) {
        // The plugin names itself, for a bundler's log.
        const message = given.replace(/^\[signalconf\] /, "");
        warnings.push(message);
        print(process.stderr, `${paint("yellow", "Warning:")} ${message}`);
      },
      all: (flag) => (values[flag] ?? []) as string[],
    };
    const { result } = await runCommand(
      toCitty(chosen, ({ args }) => chosen.run(args, context)),
      { rawArgs },
    );
    const { data, text, failed, isPrinted } = (result ?? {}) as Report;
    if (asJson && !isPrinted)
      printJson(data && typeof data === "object" && "ok" in data ? { ...data, warnings } : (data ?? null));
    else if (text) print(process.stdout, text);
    return failed ? 1 : 0;
  } catch (error) {
    const isUsage = error instanceof UsageError || (error instanceof Error && error.name === "CLIError");
    if (!isUsage && !isError(error)) throw error;
    const { code = "usage", issues = [] } = isError(error) ? error : {};
    const { omitted } = error as { omitted?: number };
    const message = omitted ? `${error.message}\nNot shown: ${omitted} more.` : error.message;
    if (asJson)
      printJson({ ok: false, code, message: stripVTControlCharacters(message), issues, omitted, warnings });
    else
      print(
        process.stderr,
        paint("red", message) + (isUsage ? `\nSee signalconf ${chosen.name} --help` : ""),
      );
    return code === "usage" ? 2 : 1;
  }
}

export function wholeNumber(text: string, name: string): number {
  if (/^\d+$/.test(text)) return +text;
  throw new UsageError(`Expected ${name} to be a whole number, got '${text}'.`);
}
