import { mergeLayers, mergePlain } from "./merge.ts";
import { valueAt } from "./path.ts";
import type { DescribedSchema } from "./schema-facts.ts";
import { matchesGlobs, type PathTest } from "./sensitive.ts";
import { isServerOnly } from "./server-keys.ts";
import type { Source, Layers, MergeRules } from "./source.ts";
import { isObject, type Tree } from "./tree.ts";

/** What is checked, and what is hidden, beyond the kinds of the defaults. */
export interface Checks {
  /** Checks the public keys. */
  schema?: DescribedSchema;
  /** Checks the server-only keys, and those public ones that it names. */
  serverSchema?: DescribedSchema;
  /** Paths or globs whose values print as redacted. */
  sensitive?: readonly string[];
}

/** Which keys of a store are whose. */
export interface Secrecy {
  /** The keys that the public defaults and the public schema have. */
  publicKeys: Tree;
  isServerOnly: PathTest;
  isSensitive: PathTest;
  /** Whether a value must stay out of messages: it is sensitive, server-only, or set by the server-only file. */
  isSecret: PathTest;
}

export const defaultsIndex = (sources: readonly MergeRules[]): number =>
  sources.findIndex((source) => !source.untyped);

export function secrecyOf(sources: readonly Source[], layers: Layers, checks: Checks): Secrecy {
  // Later sources may set server-only keys too, which does not make those public.
  const end = Math.max(
    sources.findIndex((source) => source.secret),
    defaultsIndex(sources) + 1,
  );
  const keysOfSources = (wanted: (source: Source, index: number) => unknown, types: Tree = {}): Tree =>
    mergePlain(
      types,
      mergeLayers(
        sources,
        layers.map((layer, index) => (wanted(sources[index]!, index) ? layer : undefined)),
      ),
    );
  const publicKeys = keysOfSources(
    (source, index) => !source.untyped && !source.secret && index < end,
    checks.schema?.types,
  );
  const serverFile = keysOfSources((source) => source.secret);
  const serverKeys = mergePlain(checks.serverSchema?.types ?? {}, serverFile);

  const listed = sources.flatMap((source) => source.sensitive?.() ?? []);
  const isListed: PathTest = (path) =>
    listed.some((parent) => parent.every((key, index) => `${key}` === `${path[index]}`));
  const isGlobbed = matchesGlobs(
    [checks, checks.schema, checks.serverSchema].flatMap((each) => each?.sensitive ?? []),
  );
  const serverOnly: PathTest = (path) =>
    isServerOnly(path, publicKeys, serverKeys) || (isListed(path) && valueAt(publicKeys, path) === undefined);
  const isSensitive: PathTest = (path) => isGlobbed(path) || isListed(path);
  const inServerFile: PathTest = (path) =>
    valueAt(serverFile, path) !== undefined && !isObject(valueAt(serverFile, path));
  return {
    publicKeys,
    isServerOnly: serverOnly,
    isSensitive,
    isSecret: (path) => isSensitive(path) || serverOnly(path) || inServerFile(path),
  };
}
