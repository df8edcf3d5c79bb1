import type { Tree } from "@signalconf/core";
import { call, type Failure } from "../client/call.ts";
import { nameOf } from "../values/key.ts";

interface Warning {
  message: string;
  keys: { path: string[]; reason: string }[];
}

/** What open tabs of other builds would make of these overrides. It never stands in the way of saving. */
export async function buildWarnings(values: Tree): Promise<string[]> {
  try {
    const { warnings } = await call<{ warnings: Warning[] }>("builds/check", {
      method: "POST",
      body: { values },
    });
    return warnings.map(({ message, keys }) =>
      [message, ...keys.map(({ path, reason }) => `${nameOf(path)}: ${reason}`)].join("\n"),
    );
  } catch (failure) {
    const { status, message } = failure as Failure;
    // A host that keeps no record of builds has no such route.
    return status === 404 ? [] : [`Open tabs of other builds could not be checked.\n${message}`];
  }
}
