import type { Tree } from "@signalconf/core";
import { call, type Failure } from "../client/call.ts";
import { nameOf } from "../values/key.ts";
import { isRulesPath } from "../values/rule.ts";
import { show } from "../values/text.ts";

interface Warning {
  message: string;
  keys: { path: string[]; reason: string }[];
}

const titleOf = (path: string[]): string =>
  isRulesPath({ path }) && path.length > 1 ? `rule ${show(path[1])}` : nameOf(path);

/** What open tabs of other builds would make of these overrides. It never stands in the way of saving. */
export async function buildWarnings(values: Tree): Promise<string[]> {
  try {
    const { warnings } = await call<{ warnings: Warning[] }>("builds/check", {
      method: "POST",
      body: { values },
    });
    return warnings.map(({ message, keys }) =>
      [message, ...keys.map(({ path, reason }) => `${titleOf(path)}: ${reason}`)].join("\n"),
    );
  } catch (failure) {
    const { status, message } = failure as Failure;
    // A host that keeps no record of builds has no such route.
    return status === 404 ? [] : [`Open tabs of other builds could not be checked.\n${message}`];
  }
}
