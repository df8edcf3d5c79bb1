import {
  isEqual,
  layersOf,
  once,
  printWarning,
  type Source,
  type Store,
  type Tree,
  valueAt,
  secrecyOf,
} from "@signalconf/core";
import {
  anyOf,
  leftOutWarning,
  type PrivateKeys,
  privatePathsIn,
  type PrivateTest,
  privateTest,
  withoutPrivateKeys,
} from "@signalconf/node";

export const warnOnce: (message: string) => void = /* @__PURE__ */ once(printWarning);

let built: PrivateTest | undefined;
let prefixes: string[] = [];
/** The paths of Shelve's private names, which only a running server knows. */
let listed: string[] = [];
let isPrivate: PrivateTest | undefined;

/** The sources of the store that pages and the document are made from, with no private key in any. */
export function publicSources(sources: Source[], keys: PrivateKeys, strip: string[]): Source[] {
  built = privateTest(keys);
  prefixes = strip;
  isPrivate = built;
  return sources.map((source) => {
    if (source.built) return source;
    // A variable for a private key is simply not public config, but a document should hold none.
    return withoutPrivateKeys(
      source,
      () => isPrivate,
      (found) => (source.untyped ? undefined : warnOnce(leftOutWarning(found, source))),
    );
  });
}

/** Takes up the keys that the sources of the server-only store have listed. Tells whether any is new. */
export function learnPrivateKeys(serverStore: Store): boolean {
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

export const privatePaths = (values: Tree): string[][] => privatePathsIn(values, isPrivate, prefixes);
