// Next loads its config and runs the loader in several processes, each of which would print the same notices.
import { createHash } from "node:crypto";

/** Next's workers inherit it. */
const PRINTED = "__SIGNALCONF_NEXT_NOTICES";

const idOf = (message: string): string => createHash("sha256").update(message).digest("hex").slice(0, 16);

/** `warn`, for each message that no process of this run of Next has printed before it started this one. */
export const oncePerRun =
  (warn: (message: string) => void) =>
  (message: string): void => {
    const printed = process.env[PRINTED] ?? "";
    if (printed.includes(idOf(message))) return;
    process.env[PRINTED] = `${printed} ${idOf(message)}`;
    warn(message);
  };
