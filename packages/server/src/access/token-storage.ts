import { openStorage } from "../storage/open-storage.ts";
import type { Storage, StorageOptions } from "../storage/versions.ts";
import type { Log } from "../telemetry/log.ts";

export type TokenStorageOptions = Pick<StorageOptions, "localFolder" | "onChange" | "log">;

const LOSS =
  "The storage lost the newest list of tokens, which this instance stores again. Check it with: signalconf token list";

/** The storage of the overrides is in the same place, and tells of each outage already. */
const lossesOnly =
  (log: Log): Log =>
  (entry) => {
    if (entry.fields?.held !== undefined) log({ ...entry, message: LOSS });
  };

/** A storage beside that of the overrides, which no earlier release looks at. */
export const openTokenStorage = (
  address: string | undefined,
  options: TokenStorageOptions,
): Promise<Storage> =>
  openStorage(address, {
    ...options,
    part: "tokens",
    // With an older version at hand, removing a damaged one would bring a removed token back.
    keep: 1,
    startDegraded: true,
    isWritable: true,
    log: lossesOnly(options.log),
  });
