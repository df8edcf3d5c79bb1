import { dataLiteral, literal } from "./literal.ts";
import type { Writer } from "./writer.ts";

/** The code of the Shelve source of a server's store. Only that of `~config/server` has more than the public names. */
export function shelveCode(w: Writer): string {
  const { options, files, variables, values } = w.read.shelve!;
  const call = (name: string, ...args: string[]): string =>
    `${w.named(name, "signalconf/internal/shelve")}(${args.join(", ")})`;
  if (values) return call("shelveLayer", `() => (${dataLiteral(values)})`);
  const { refresh } = w.options;
  const context = [`publicOnly: ${w.request.name !== "server"}`, `files: ${dataLiteral(files)}`];
  if (w.target.runs === "server" && w.target.inProcess) {
    // Development reads .env files for the server too.
    const key = `signalconf.shelve:${w.host.root}`;
    Object.assign(globalThis, { [Symbol.for(key)]: variables });
    context.push(`variables: globalThis[Symbol.for(${literal(key)})]`);
  }
  const timed = { interval: refresh ? refresh.interval : undefined, ...options };
  return call("remoteShelve", dataLiteral(timed), `{ ${context.join(", ")} }`);
}

/** Whether a store has a Shelve source. Public values that the build has fetched are in its defaults already. */
export const hasShelve = ({ read, target, request }: Pick<Writer, "read" | "target" | "request">): boolean =>
  !!read.shelve && target.runs === "server" && (!read.shelve.values || request.name === "server");
