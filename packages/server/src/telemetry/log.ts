/** One line of the service's log. It never holds a token or a server-only value. */
export interface LogEntry {
  level: "info" | "warn" | "error";
  event:
    | "start"
    | "stop"
    | "write"
    | "refused-write"
    | "wrong-token"
    | "token"
    | "storage"
    | "refused-override"
    | "notice";
  message: string;
  fields?: Record<string, string | number | boolean>;
}

export type Log = (entry: LogEntry) => void;

/** A function that logs each message as a warning of no particular event. */
export const warnerOf =
  (log: Log) =>
  (message: string): void =>
    log({ level: "warn", event: "notice", message });
