/** One thing that is wrong: the dotted key (empty for a whole document), the fault, and where the value came from. */
export interface ConfigIssue {
  path: string;
  message: string;
  source: string;
}

/** What kind of failure a `ConfigError` is. These never change meaning. */
export type ConfigErrorCode =
  "invalid" | "malformed" | "too-large" | "absent" | "unreachable" | "source-failed" | "not-ready" | "usage";

/** Every failure of signalconf. The message lists each issue with its key and source. */
export class ConfigError extends Error {
  declare readonly code: ConfigErrorCode;
  declare readonly issues: readonly ConfigIssue[];

  constructor(code: ConfigErrorCode, issues: readonly ConfigIssue[], options?: ErrorOptions) {
    const width = issues.reduce((widest, issue) => Math.max(widest, issue.path.length), 0);
    super(
      `${code === "invalid" ? "Invalid" : "Cannot load"} configuration (${issues.length} issue${issues[1] ? "s" : ""})` +
        issues
          .map(
            (issue) =>
              `\n  ${issue.path.padEnd(width)}   ${issue.message}${issue.source && `   from ${issue.source}`}`,
          )
          .join("") +
        (code === "invalid" ? "\nCorrect or remove each value at its source." : ""),
      options,
    );
    Object.assign(this, { name: "ConfigError", code, issues });
  }
}

export const isError = (value: unknown): value is ConfigError => value instanceof ConfigError;

/** A failure of a whole source rather than of one key. */
export const sourceError = (
  code: ConfigErrorCode,
  source: string,
  message: string,
  options?: ErrorOptions,
): ConfigError => new ConfigError(code, [{ path: "", message, source }], options);

export const printWarning = (message: string): void => console.warn(`[signalconf] ${message}`);
