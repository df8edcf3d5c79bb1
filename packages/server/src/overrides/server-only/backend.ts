import {
  after,
  type Checks,
  createStore,
  isError,
  leafPaths,
  mergeLayers,
  mergeTrees,
  REDACTED,
  replaying,
  type Resolved,
  schemaTypesOf,
  secrecyOf,
  type Source,
  type SourceLayer,
  type Store,
  type Tree,
  valueAt,
  withEdits,
} from "@signalconf/core";
import { anyOf, privateKeysOf, privatePathsIn, type PrivateTest, privateTest } from "@signalconf/node";
import type { ServerSide } from "../served-config.ts";
import { standIns } from "./backend-check.ts";

/** A backend's config below the overrides, as far as the service can know it. */
export interface Backend {
  layers: readonly SourceLayer[];
  /** The same layers to resolve again, with a stand-in for each required secret that is not set here. */
  sources: Source[];
  checks: Checks;
  /** The keys of the files and the schemas. */
  types: Tree;
  /** The values of the server-only keys, with each one that may be a secret redacted. */
  shown: Tree;
  /** The topmost server-only paths of those. */
  serverOnly: string[][];
  isServerOnly: PrivateTest;
  isSensitive: PrivateTest;
}

/** The service's environment is not the backends', so only the server-only file itself may fail a load. */
function lenient(source: Source): Source {
  const { prepare } = source;
  return {
    ...source,
    load: () => after(source.load(), (answer) => (isError(answer) && !source.secret ? {} : answer)),
    prepare: prepare && ((answer, context) => prepare(answer, { ...context, report: () => {} })),
  };
}

/** Loads and follows the sources of `server`, and judges nothing. It has no result while the file cannot be read. */
export async function loadBackend({ sources, checks }: ServerSide): Promise<Store> {
  const store = createStore(sources.map(lenient), {
    check: { schemaTypes: schemaTypesOf(checks), run: ({ merged }) => ({ snapshot: merged, faults: [] }) },
    warn: () => {},
  });
  // The failure stays in the store's status, and stops nothing that is public.
  await store.ready().catch(() => {});
  return store;
}

export async function describeBackend({ layers, merged }: Resolved, server: ServerSide): Promise<Backend> {
  const { checks } = server;
  const secrecy = secrecyOf(layers, checks);
  const files = mergeLayers(layers.filter(({ untyped }) => !untyped));
  const defaults = [...layers.map((layer) => (layer.secret && layer.unset?.()) || {}), files].reduce(
    mergeTrees,
  );
  // A field of a public record's entries would make the entry's name half private, so it counts as sensitive.
  const recordFields = privateKeysOf(secrecy.publicKeys, checks.serverSchema?.types ?? {}, []).sensitive;
  const isSensitive = anyOf(
    secrecy.isSensitive,
    server.isSensitive,
    privateTest({ sensitive: recordFields }),
  )!;

  function shownAt(path: string[]): unknown {
    const value = valueAt(merged, path);
    const isPlain = typeof value === "number" || typeof value === "boolean";
    const isShown = isPlain && value === valueAt(files, path) && server.isLiteral?.() && !isSensitive(path);
    return isShown ? value : REDACTED;
  }
  const shown = leafPaths(merged)
    .filter(secrecy.isServerOnly)
    .map((path) => ({ path, written: shownAt(path) }));

  const types = schemaTypesOf(checks)?.complete(defaults) ?? defaults;
  const sources = layers.map((layer): Source => {
    const { secret, unset, sensitive } = layer;
    return { ...replaying(layer), secret, unset, sensitive };
  });
  return {
    layers,
    sources: checks.serverSchema ? [...sources, await standIns(sources, checks)] : sources,
    checks,
    types,
    shown: withEdits({}, shown),
    serverOnly: secrecy.hasServerKeys ? privatePathsIn(types, secrecy.isServerOnly) : [],
    isServerOnly: secrecy.isServerOnly,
    isSensitive,
  };
}
