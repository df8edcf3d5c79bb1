import {
  changesOf,
  ConfigError,
  isArray,
  isEqual,
  isObject,
  leafPaths,
  mergeLayers,
  mergeTrees,
  nest,
  type Refused,
  runtimeLayer,
  type SourceLayer,
  type Tree,
  unknownKeyIssues,
  unknownPaths,
  valueAt,
  withEdits,
  withoutPaths,
} from "@signalconf/core";
import { privatePathsIn } from "@signalconf/node";
import { allValues, type Version } from "../../storage/versions.ts";
import { NAME } from "../stored-source.ts";
import type { Backend } from "./backend.ts";
import { overridesSource, refusalAt, SENSITIVE } from "./server-values.ts";

/** The overrides that a write asks for, by whose they are. The public ones are yet to be converted. */
export interface Divided {
  values: Tree;
  serverValues: Tree;
}

const MAX_UNKNOWN = 10;
const WHOLE_LIST = "is a server-only list, whose other items only the backends know: set the whole list";

export function refuse(refused: Refused[]): void {
  const issues = refused.map(({ issue }) => issue);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

/** `given`, nested and converted as a backend would read it on top of `stored`. */
function converted(given: Tree, stored: Tree, backend: Backend): Tree {
  // Only the types lie below, so that nothing is copied out of the service's own files or environment.
  const schemaTypes = { ...backend.layers[0]!.schemaTypes, complete: () => backend.types };
  const layerOf = (values: Tree): SourceLayer => ({
    ...overridesSource(backend, values),
    schemaTypes,
    values,
  });
  const layers = [{ ...layerOf(stored), built: true }, layerOf(given)];
  const faults: Parameters<typeof mergeLayers>[1] = [];
  const written = runtimeLayer(layers, mergeLayers(layers, faults));

  // First, since any other message might quote the value.
  const secrets = [given, written].map((values) => privatePathsIn(values, backend.isSensitive));
  refuse((secrets.find((paths) => paths.length > 0) ?? []).map((path) => refusalAt(path, SENSITIVE)));

  // One item of a list means something else without the items below it.
  const [before, meant] = [1, 2].map((end) => mergeLayers([...backend.layers, ...layers.slice(0, end)]));
  const partial = leafPaths(meant!).filter((path) => {
    const [list, own] = [valueAt(meant, path), valueAt(written, path)];
    const isSet = own !== undefined || !isEqual(list, valueAt(before, path));
    return isArray(list) && isSet && !isEqual(list, own);
  });
  refuse(partial.map((path) => refusalAt(path, WHOLE_LIST)));
  const issues = faults.filter(({ position }) => position === 1).map(({ issue }) => issue);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
  return written;
}

function refuseUnknown(written: Tree, stored: Tree, { types }: Backend): void {
  const unknown = unknownPaths(written, types).filter((path) => valueAt(stored, path) === undefined);
  const remedy = "correct it. A forced write adds it as a server-only key";
  const issues = unknownKeyIssues(unknown.slice(0, MAX_UNKNOWN), types, () => NAME, remedy);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

const without = (tree: Tree, paths: string[][]): Tree =>
  withoutPaths(
    tree,
    paths.filter((path) => valueAt(tree, path) !== undefined),
  );

/** Gives each change that `wanted` makes to the side whose key it is. What it leaves alone stays where it is stored. */
export function divideWrite(
  wanted: Tree,
  current: Version,
  backend: Backend | undefined,
  force?: boolean,
): Divided {
  const changes = changesOf(allValues(current), wanted);
  const edits = changes.filter(({ written }) => written !== undefined);
  const forServers = new Set(
    edits.filter(
      ({ path, written }) => privatePathsIn(nest(path, written) as Tree, backend?.isServerOnly).length,
    ),
  );
  if (forServers.size === 0 && !current.serverValues) return { values: wanted, serverValues: {} };

  const removed = changes
    .filter(({ written, before }) => written === undefined || isObject(before))
    .map(({ path }) => path);
  const others = edits.filter((edit) => !forServers.has(edit));
  const values = withEdits(without(current.values, removed), others);
  const serverValues = without(current.serverValues ?? {}, removed);
  if (!backend || forServers.size === 0) return { values, serverValues };

  // JSON text may hold keys of both sides.
  const written = converted(withEdits({}, [...forServers]), serverValues, backend);
  const serverPaths = leafPaths(written).filter(backend.isServerOnly);
  const publicPart = withoutPaths(written, serverPaths);
  const serverPart = withoutPaths(written, leafPaths(publicPart));
  if (!force) refuseUnknown(serverPart, serverValues, backend);
  return {
    values: mergeTrees(without(values, serverPaths), publicPart),
    serverValues: mergeTrees(serverValues, serverPart),
  };
}
