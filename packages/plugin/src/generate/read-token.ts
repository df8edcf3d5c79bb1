import { READ_TOKEN } from "@signalconf/node";
import { environmentOf, publicFile } from "../inputs/source-files.ts";
import { literal } from "./literal.ts";
import type { Context, Writer } from "./writer.ts";

/** Whether this is the store of `~config/server`, and follows a service that runs elsewhere. */
export function takesReadToken({ options, request, plan, host }: Context): boolean {
  if (request.name !== "server" || request.search || !options.live) return false;
  const document = plan.sources.findLast((source) => source.kind === "fetch");
  return !!document && !publicFile(document.url, host.basePath ?? "/");
}

/** Development reads .env files for the server too. Even then the token is never written as code. */
function variablesCode(w: Writer): string {
  const real = w.call("readGlobal", literal("process.env"));
  if (w.target.runs !== "server" || !w.target.inProcess) return real;
  const key = `signalconf.token:${w.host.root}`;
  const token = environmentOf(w.host).variables[READ_TOKEN];
  Object.assign(globalThis, { [Symbol.for(key)]: { [READ_TOKEN]: token } });
  return `globalThis[Symbol.for(${literal(key)})] ?? ${real}`;
}

/** The code of the live `source`, with the overrides of server-only keys if the server starts with a token. */
export function readTokenCode(w: Writer, source: string, request: string, events?: string): string {
  const isDeployed = w.target.runs === "server" && !w.target.inProcess;
  const fields = [
    `request: ${request}`,
    `variables: ${variablesCode(w)}`,
    events && `events: ${events}`,
    isDeployed && w.read.server && `onNoToken: ${w.runtime("warnOfNoToken")}`,
  ];
  return w.call("withReadToken", source, `{ ${fields.filter(Boolean).join(", ")} }`);
}
