import { mergeTrees } from "../merge/defu.ts";
import type { Layer } from "../merge/layer.ts";
import { mergeLayers } from "../merge/merge-layers.ts";
import { entryAt, isServerOnly } from "../merge/server-keys.ts";
import type { SourceLayer } from "../sources/source.ts";
import { isEqual } from "../values/diff.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { isEmpty, isObject, type Tree } from "../values/tree.ts";
import type { Checks } from "./check-step.ts";
import { matchesGlobs, type PathTest } from "./sensitive.ts";

/** Which keys of a store are whose. */
export interface Secrecy {
  /** The keys that the public defaults and the public schema have. */
  publicKeys: Tree;
  hasServerKeys: boolean;
  hasSensitiveKeys: boolean;
  isServerOnly: PathTest;
  /** False only where no key at or below the path is server-only, or named by the server's schema. */
  mayHoldServerKeys: PathTest;
  isSensitive: PathTest;
  /** Whether a value must stay out of messages: it is sensitive, server-only, or set by the server-only file. */
  isSecret: PathTest;
}

export const defaultsPosition = (layers: readonly Layer[]): number =>
  layers.findIndex(({ untyped }) => !untyped);

interface Keys {
  publicKeys: Tree;
  serverFile: Tree;
  serverKeys: Tree;
}

/** Defaults seldom change, and a fork for each request must not pay for merging them. */
const lastKeys = new WeakMap<Checks, { inputs: unknown; keys: Keys }>();

function keysOf(layers: readonly SourceLayer[], checks: Checks): Keys {
  // Later sources may set server-only keys too, which does not make those public.
  const end = Math.max(
    layers.findIndex(({ secret }) => secret),
    defaultsPosition(layers) + 1,
  );
  const publicLayers = layers.slice(0, end).filter(({ untyped, secret }) => !untyped && !secret);
  const serverLayers = layers.filter(({ secret }) => secret);
  const unset = serverLayers.map((layer) => layer.unset?.() ?? {});
  const inputs = [unset, ...[publicLayers, serverLayers].map((group) => group.map(({ values }) => values))];
  const last = lastKeys.get(checks);
  if (last && isEqual(last.inputs, inputs)) return last.keys;

  const serverFile = mergeLayers(serverLayers);
  const keys = {
    publicKeys: mergeTrees(checks.schema?.types ?? {}, mergeLayers(publicLayers)),
    serverFile,
    serverKeys: [...unset, checks.serverSchema?.types ?? {}, serverFile].reduce(mergeTrees),
  };
  lastKeys.set(checks, { inputs, keys });
  return keys;
}

const startsWith = (path: Segments, parent: Segments): boolean =>
  parent.every((key, index) => `${key}` === `${path[index]}`);

export function secrecyOf(layers: readonly SourceLayer[], checks: Checks): Secrecy {
  const { publicKeys, serverFile, serverKeys } = keysOf(layers, checks);
  const listed = layers.flatMap((layer) => layer.sensitive?.() ?? []);
  const globs = [checks, checks.schema, checks.serverSchema].flatMap((each) => each?.sensitive ?? []);

  const isListed: PathTest = (path) => listed.some((parent) => startsWith(path, parent));
  const isGlobbed = matchesGlobs(globs);
  const isSensitive: PathTest = (path) => isGlobbed(path) || isListed(path);
  const belongsToServer: PathTest = (path) =>
    isServerOnly(path, publicKeys, serverKeys) || (isListed(path) && valueAt(publicKeys, path) === undefined);
  function isInServerFile(path: Segments): boolean {
    const value = valueAt(serverFile, path);
    return value !== undefined && !isObject(value);
  }

  return {
    publicKeys,
    hasServerKeys: listed.length > 0 || !isEmpty(serverKeys),
    hasSensitiveKeys: listed.length > 0 || globs.length > 0,
    isServerOnly: belongsToServer,
    mayHoldServerKeys: (path) =>
      entryAt(serverKeys, path) !== undefined ||
      isListed(path) ||
      listed.some((inner) => startsWith(inner, path)),
    isSensitive,
    isSecret: (path) => isSensitive(path) || belongsToServer(path) || isInServerFile(path),
  };
}
