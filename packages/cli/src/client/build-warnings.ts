import type { Tree } from "@signalconf/core";
import { type BuildWarning, printable } from "@signalconf/server";
import type { Client } from "./service-client.ts";

function textOf({ message, keys }: BuildWarning): string {
  const reasons = keys.map(({ path, reason }) => `  ${path.join(".")}   ${reason}`);
  return [`${message}:`, ...reasons].map(printable).join("\n");
}

/** Which open tabs would refuse `values` as the overrides, or not follow their rules. An earlier service cannot tell, and no failure stops a write. */
export const buildWarnings = (client: Client, values: Tree): Promise<string[]> =>
  client<{ warnings: BuildWarning[] }>("builds/check", { method: "POST", body: { values } })
    .then(({ warnings }) => warnings.map(textOf))
    .catch(() => []);
