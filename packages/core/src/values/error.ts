/** One thing that is wrong: the dotted key (empty for a whole document), the fault, and where the value came from. */
export interface ConfigIssue {
  path: string;
  message: string;
  source: string;
}

/** What kind of failure a `ConfigError` is. These never change meaning. */
export type ConfigErrorCode =
  "invalid" | "malformed" | "too-large" | "absent" | "unreachable" | "source-failed" | "not-ready" | "usage";

function describe(code: ConfigErrorCode, issues: readonly ConfigIssue[]): string {
  const width = issues.reduce((widest, { path }) => Math.max(widest, path.length), 0);
  const lines = issues.map(({ path, message, source }) => {
    const origin = source ? `   from ${source}` : "";
    return `\n  ${path.padEnd(width)}   ${message}${origin}`;
  });
  const list = `configuration (${issues.length} ${issues.length > 1 ? "issues" : "issue"})${lines.join("")}`;
  if (code !== "invalid") return `Cannot load ${list}`;
  return `Invalid ${list}\nCorrect or remove each value at its source.`;
}

/** Every failure of signalconf. The message lists each issue with its key and source. */
export class ConfigError extends Error {
  declare readonly code: ConfigErrorCode;
  declare readonly issues: readonly ConfigIssue[];

  constructor(code: ConfigErrorCode, issues: readonly ConfigIssue[], options?: ErrorOptions) {
    super(describe(code, issues), options);
    Object.assign(this, { name: "ConfigError", code, issues });
  }
}

export const isError = (value: unknown): value is ConfigError => value instanceof ConfigError;

/** Whether a source gave nothing, as opposed to something wrong. */
export const isMissing = ({ code }: ConfigError): boolean => code === "absent" || code === "unreachable";

/** A failure of a whole source rather than of one key. */
export const sourceError = (
  code: ConfigErrorCode,
  source: string,
  message: string,
  options?: ErrorOptions,
): ConfigError => new ConfigError(code, [{ path: "", message, source }], options);

export const printWarning = (message: string): void => console.warn(`[signalconf] ${message}`);

/** `warn`, for each message only the first time. */
export function once(warn: (message: string) => void): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn(message);
    said.add(message);
  };
}
