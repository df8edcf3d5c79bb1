import { Console } from "node:console";
import type { Log, LogEntry } from "./log.ts";
import { printable, shortened } from "./printable.ts";

export type LogFormat = "text" | "json";

export const isLogFormat = (value: unknown): value is LogFormat => value === "text" || value === "json";

const MAX_MESSAGE = 2000;
const MAX_FIELD = 500;

function textLine(time: string, { level, event, message, fields = {} }: LogEntry): string {
  const tag = event === "notice" ? "[signalconf]" : `[signalconf:${event}]`;
  const pairs = Object.entries(fields).map(
    ([name, value]) => `${name}=${/^[\w.,:/-]+$/.test(`${value}`) ? value : JSON.stringify(value)}`,
  );
  return [time, level, tag, message, ...pairs].join(" ");
}

function jsonLine(time: string, { level, event, message, fields }: LogEntry): string {
  const own = { time, level, event, message };
  // They come first, and no field replaces them.
  return JSON.stringify({ ...own, ...fields, ...own });
}

/** `entry` as one line of bounded length. */
export function formatEntry(entry: LogEntry, format: LogFormat): string {
  const fields = Object.entries(entry.fields ?? {}).map(
    ([name, value]) => [name, typeof value === "string" ? shortened(value, MAX_FIELD) : value] as const,
  );
  const bounded = {
    ...entry,
    message: shortened(entry.message, MAX_MESSAGE),
    fields: Object.fromEntries(fields),
  };
  // The escapes of `printable` are JSON's too, and JSON itself leaves some of those characters raw.
  return printable((format === "json" ? jsonLine : textLine)(new Date().toISOString(), bounded));
}

/** Logs to stderr. Only warnings and errors go through `console.warn`, where a host may watch for trouble. */
export function consoleLog(format: LogFormat = "text"): Log {
  // Unlike the stream itself, a console outlives a closed pipe.
  const stderr = new Console(process.stderr);
  return (entry) => {
    const line = formatEntry(entry, format);
    if (entry.level === "info") stderr.log(line);
    else console.warn(line);
  };
}
