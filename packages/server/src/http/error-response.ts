import { ConfigError, isError } from "@signalconf/core";
import { json, Refusal, toResponse } from "../overrides/refusal.ts";
import { type Log, warnerOf } from "../telemetry/log.ts";
import { shortened } from "../telemetry/printable.ts";

const MAX_ISSUES = 20;
/** A key, and a message that quotes a value, can be as long as a body. */
const MAX_TEXT = 1000;

/** The answer to an error. It lists the first issues, and `omitted` counts the rest. */
export function errorResponse(error: unknown, log: Log): Response {
  if (error instanceof Refusal || !isError(error)) return toResponse(error, warnerOf(log));
  const issues = error.issues.slice(0, MAX_ISSUES).map((issue) => ({
    ...issue,
    path: shortened(issue.path, MAX_TEXT),
    message: shortened(issue.message, MAX_TEXT),
  }));
  const listed = new ConfigError(error.code, issues);
  const response = toResponse(listed, warnerOf(log));
  const omitted = error.issues.length - issues.length;
  if (omitted === 0) return response;
  const message = `${listed.message}\nNot shown: ${omitted} more.`;
  return json({ message, code: error.code, issues, omitted }, response.status);
}
