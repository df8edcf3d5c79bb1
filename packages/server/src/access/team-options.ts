import { ConfigError, type ConfigIssue } from "@signalconf/core";

/** The options for a service that several people use. */
export interface TeamOptions {
  /** What people call this service, such as "Production". The inspector shows it. */
  name?: string;
  /** The header in which an authenticating proxy names the user. It is believed only from `trustProxy`. */
  userHeader?: string;
  /** The signed-in users who may write, as a list or with commas. The others may read. */
  writers?: string | readonly string[];
}

export interface TeamSettings extends TeamOptions {
  writers: string[];
}

const HEADER = /^[\w-]+$/;
/** These hold secrets, which would go into the history as names. */
const SECRET_HEADER = /^((proxy-)?authorization|cookie)$/i;
const NAME = /^\P{Cc}{1,100}$/u;

const issueAt = (path: string, expected: string): ConfigIssue => ({
  path,
  message: `expected ${expected}`,
  source: "the service's options",
});

/** Checks each option by itself. */
export function teamSettings({ name, userHeader, writers = [] }: TeamOptions): TeamSettings {
  const issues: ConfigIssue[] = [];
  const lists = [writers].flat();
  if (name !== undefined && !(typeof name === "string" && NAME.test(name)))
    issues.push(issueAt("name", "one line of 1 to 100 characters, such as Production"));
  const isHeader =
    typeof userHeader === "string" && HEADER.test(userHeader) && !SECRET_HEADER.test(userHeader);
  if (userHeader !== undefined && !isHeader)
    issues.push(
      issueAt("userHeader", "the name of the header that holds the user, such as X-Forwarded-Email"),
    );
  if (lists.some((list) => typeof list !== "string" || list.includes("*")))
    issues.push(issueAt("writers", "the whole name of each user, as the proxy gives it, with no pattern"));
  if (issues.length > 0) throw new ConfigError("usage", issues);
  const names = lists.flatMap((list) => list.split(",")).map((writer) => writer.trim());
  return { name, userHeader, writers: names.filter(Boolean) };
}

/** Checks the options together. In a framework, only the start knows them all. */
export function checkSignIn({ userHeader, writers }: TeamSettings, proxies: readonly string[]): void {
  if (userHeader && proxies.length === 0) {
    const expected =
      "--trust-proxy (the option trustProxy) too, with the address of the proxy that sets the header";
    throw new ConfigError("usage", [issueAt("userHeader", expected)]);
  }
  if (!userHeader && writers.length > 0) {
    const expected = "--user-header (the option userHeader) too, since writers are users who sign in";
    throw new ConfigError("usage", [issueAt("writers", expected)]);
  }
}
