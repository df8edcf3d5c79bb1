import { isEqual, isObject } from "@signalconf/core";
import type { Version } from "./versions.ts";

/** The numbers just above the held one may have gone to lost writes that this instance never saw. */
const GAP = 1000;

/** The write that a version's values come from. */
function originOf({ version, time, author, via, restores }: Version): NonNullable<Version["restores"]> {
  if (isObject(restores) && typeof restores.version === "number") return restores;
  return { version, time, ...(author && { author }), ...(via && { via }) };
}

export const isSame = (one: Version, other: Version): boolean =>
  one.version === other.version && isEqual(one, other);

/**
 * Whether an instance that holds `held` may go on to `found`. A higher number is not enough: an instance that was
 * behind may have stored older values again.
 */
export const follows = (found: Version, held: Version): boolean =>
  found.version > held.version && originOf(found).version >= originOf(held).version;

/**
 * The version to store when `found` does not follow `held`. `isCopy` says that `held` is from an earlier run, which
 * may be long past, so that it gives way to any later write.
 */
export function restoration(found: Version, held: Version, isCopy: boolean): Version {
  const [theirs, ours] = [originOf(found), originOf(held)];
  const isLater = theirs.version > ours.version || (isCopy && theirs.time > ours.time);
  const kept = { ...(isLater ? found : held) };
  const restores = originOf(kept);
  // The service stores this one, and it may undo the write of another person.
  delete kept.author;
  delete kept.via;
  return {
    ...kept,
    version: Math.max(found.version, held.version) + GAP,
    time: new Date().toISOString(),
    message: `Restore version ${restores.version} after the storage lost data`,
    restores,
  };
}
