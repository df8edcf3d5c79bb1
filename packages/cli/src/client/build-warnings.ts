import type { Tree } from "@signalconf/core";
import { type BuildWarning, printable } from "@signalconf/server";
import { print } from "../terminal/terminal.ts";
import type { Client } from "./service-client.ts";

/** Which open tabs would refuse `values` as the overrides. An earlier service cannot tell, and no failure stops a write. */
export async function buildWarnings(client: Client, values: Tree | undefined): Promise<BuildWarning[]> {
  if (!values) return [];
  const call = { method: "POST", body: { values } };
  const answer = await client<{ warnings?: BuildWarning[] }>("builds/check", call).catch(() => undefined);
  return answer?.warnings ?? [];
}

/** Gives a function that prints warnings, each once, since a write that lost a race is checked again. */
export function warningPrinter(): (warnings: BuildWarning[]) => void {
  const printed = new Set<string>();
  return (warnings) => {
    for (const { id, message, keys } of warnings) {
      const reasons = keys.map(({ path, reason }) => `  ${path.join(".")}   ${reason}`);
      const mark = [id, ...reasons].join("\n");
      if (!printed.has(mark)) print(process.stderr, [`${message}:`, ...reasons].map(printable).join("\n"));
      printed.add(mark);
    }
  };
}
