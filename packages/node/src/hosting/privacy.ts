import {
  isEqual,
  layersOf,
  secrecyOf,
  type Source,
  type Store,
  type Tree,
  valueAt,
  warnOnce,
} from "@signalconf/core";
import { anyOf, type PrivateKeys, privatePathsIn, privateTest } from "../deploy/private-keys.ts";
import { leftOutWarning, withoutPrivateKeys } from "../deploy/public-source.ts";

/** Keeps private keys out of what a framework's server tells browsers. */
export interface Privacy {
  /** The sources of the store that pages and the document are made from, with no private key in any. */
  publicSources: (sources: Source[]) => Source[];
  /** Takes up the keys that the sources of the server-only store have listed. Tells whether any is new. */
  learn: (serverStore: Store) => boolean;
  privatePaths: (values: Tree) => string[][];
}

/** `keys` are those that the build knows. `strip` are the prefixes that a document's keys may have. */
export function createPrivacy(keys: PrivateKeys, strip: string[]): Privacy {
  const built = privateTest(keys);
  let isPrivate = built;
  /** The paths of Shelve's private names, which only a running server knows. */
  let listed: string[] = [];

  function toPublic(source: Source): Source {
    if (source.built) return source;
    // A variable for a private key is simply not public config, but a document should hold none.
    return withoutPrivateKeys(
      source,
      () => isPrivate,
      (found) => (source.untyped ? undefined : warnOnce(leftOutWarning(found, source))),
    );
  }

  function learn(serverStore: Store): boolean {
    const layers = layersOf(serverStore);
    const { publicKeys } = secrecyOf(layers, serverStore.check?.checks ?? {});
    const serverOnly = layers
      .flatMap((layer) => layer.sensitive?.() ?? [])
      .filter((path) => valueAt(publicKeys, path) === undefined)
      .map((path) => path.join("."));
    if (isEqual(serverOnly, listed)) return false;
    listed = serverOnly;
    isPrivate = anyOf(built, privateTest({ serverOnly }));
    return true;
  }

  return {
    publicSources: (sources) => sources.map(toPublic),
    learn,
    privatePaths: (values) => privatePathsIn(values, isPrivate, strip),
  };
}
