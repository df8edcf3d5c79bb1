import type { Source, Store, Tree } from "@signalconf/core";
import { createPrivacy, type Privacy, type PrivateKeys } from "@signalconf/node";

let privacy: Privacy | undefined;

/** The sources of the store that pages and the document are made from, with no private key in any. */
export function publicSources(sources: Source[], keys: PrivateKeys, strip: string[]): Source[] {
  privacy = createPrivacy(keys, strip);
  return privacy.publicSources(sources);
}

export const learnPrivateKeys = (serverStore: Store): boolean => privacy!.learn(serverStore);

export const privatePaths = (values: Tree): string[][] => privacy!.privatePaths(values);
