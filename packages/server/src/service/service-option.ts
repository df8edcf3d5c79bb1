import { isObject, optionAdvice, type OptionNames, sourceError, type Tree } from "@signalconf/core";
import type { BuildRecord } from "@signalconf/node";
import { clientAddresses } from "../access/client-address.ts";
import { type TeamOptions, teamSettings } from "../access/team-options.ts";
import { isLogFormat, type LogFormat } from "../telemetry/console-log.ts";

/** The `service` option of Nuxt and Next. */
export type ServiceOption =
  | boolean
  | (TeamOptions & {
      /** A folder, or a `redis://` URL for several instances. */
      storage?: string;
      /** Start with no overrides if Redis is unreachable and this machine has no copy of the newest version. */
      startDegraded?: boolean;
      /** The addresses or CIDR ranges of the proxies whose `X-Forwarded-For` names the client. */
      trustProxy?: string | readonly string[];
      /** The form of the log's lines, on stderr. Default `"text"`. */
      log?: "text" | "json";
    });

/** What the build has decided. Without `dev` or `storage` there are only the public routes. */
export interface ServiceSettings extends TeamOptions {
  dev?: boolean;
  build?: BuildRecord;
  storage?: string;
  startDegraded?: boolean;
  trustProxy?: string[];
  log?: LogFormat;
}

const OPTIONS: string[] = Object.keys({
  storage: true,
  startDegraded: true,
  trustProxy: true,
  log: true,
  name: true,
  userHeader: true,
  writers: true,
} satisfies OptionNames<Exclude<ServiceOption, boolean>>);

export const serviceRefusal = (message: string): Error => sourceError("usage", "the service option", message);

/** Checks the `service` option of Nuxt and Next. Gives nothing if it is off. */
export function serviceSettings(option: unknown): ServiceSettings | undefined {
  if (option === undefined || option === false) return undefined;
  if (option !== true && !isObject(option)) throw serviceRefusal("expected true, false or { storage }");
  const {
    storage = ".signalconf/data",
    startDegraded,
    trustProxy = [],
    log = "text",
    name,
    userHeader,
    writers,
    ...others
  }: Tree = option === true ? {} : option;
  const unknown = Object.keys(others).map(
    (other) => `${other} is not an option. ${optionAdvice(other, OPTIONS)}`,
  );
  if (unknown.length > 0) throw serviceRefusal(unknown.join(" "));
  if (typeof storage !== "string" || !storage)
    throw serviceRefusal("expected storage to be a folder or a redis:// URL");
  if (startDegraded !== undefined && typeof startDegraded !== "boolean")
    throw serviceRefusal("expected startDegraded to be true or false");
  if (!isLogFormat(log)) throw serviceRefusal("expected log to be text or json");
  const proxies = [trustProxy].flat().map(String);
  // It throws on a bad range, which should stop the build rather than the start.
  clientAddresses(proxies);
  // It checks their types too.
  const team = teamSettings({ name, userHeader, writers } as TeamOptions);
  return { storage, startDegraded, trustProxy: proxies, log, ...team };
}
