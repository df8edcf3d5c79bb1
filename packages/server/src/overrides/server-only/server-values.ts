import {
  isEmpty,
  leafPaths,
  nest,
  type Refused,
  refuseKeys,
  resolveOnce,
  type Source,
  type Tree,
  valueAt,
  withoutPaths,
} from "@signalconf/core";
import { privatePathsIn } from "@signalconf/node";
import type { ServedConfig } from "../served-config.ts";
import { NAME } from "../stored-source.ts";
import type { Backend } from "./backend.ts";
import { checkAbove } from "./backend-check.ts";

/** What one build makes of the stored overrides of server-only keys. */
export interface ServerValues {
  /** Those in effect. */
  values: Tree;
  refused: Refused[];
}

/** What they are judged with. */
export interface Judge {
  config: ServedConfig;
  backend: Backend | undefined;
}

const NOT_SERVER_ONLY =
  "was stored for a server-only key, which this build does not have or makes public, and stays private";
export const SENSITIVE =
  "is sensitive, and the service is no secret store: set it in the server's environment";

export const refusalAt = (path: string[], message: string): Refused => ({
  path,
  issue: { path: path.join("."), message, source: NAME },
});

/** `values` as a layer that merges like the backend's other untyped ones. */
export function overridesSource({ layers }: Backend, values: Tree): Source {
  const { keepText, keepDots } = layers[0] ?? {};
  return { name: NAME, untyped: true, keepText, keepDots, load: () => values };
}

/** The keys of `stored` that this build does not send to backends, whatever their values. */
export function foreignKeys(stored: Tree, { config, backend }: Judge): Refused[] {
  return leafPaths(stored).flatMap((path) => {
    const alone = nest(path, valueAt(stored, path)) as Tree;
    if (backend && privatePathsIn(alone, backend.isSensitive).length > 0) return refusalAt(path, SENSITIVE);
    // An instance without the server's files still passes on what another one has checked.
    const isPrivate = backend?.isServerOnly(path) || config.privatePaths?.(nest(path, null) as Tree).length;
    return isPrivate ? [] : refusalAt(path, NOT_SERVER_ONLY);
  });
}

const pathsOf = (refused: Refused[]): string[][] => refused.map(({ path }) => path);

/** Checks `stored` beside `document`, the public one. A refused key keeps its value in `lastGood`, if that still passes. */
export async function judgeServerValues(
  stored: Tree,
  document: () => Tree | Promise<Tree>,
  lastGood: Tree,
  judge: Judge,
): Promise<ServerValues> {
  const { backend } = judge;
  const foreign = foreignKeys(stored, judge);
  const own = withoutPaths(stored, pathsOf(foreign));
  if (!backend || isEmpty(own)) return { values: own, refused: foreign };

  const published = { ...overridesSource(backend, await document()), name: "the public document" };
  const below = [...backend.sources, published];
  const check = await checkAbove(below, backend.checks);
  const sourcesWith = (values: Tree): Source[] => [
    ...below,
    { ...overridesSource(backend, values), salvage: refuseKeys },
  ];
  const fresh = await resolveOnce(sourcesWith(own), check);
  let { accepted } = fresh;
  if (fresh.error) {
    const kept = withoutPaths(lastGood, pathsOf(foreignKeys(lastGood, judge)));
    const last = await resolveOnce(sourcesWith(kept), check);
    accepted = (await resolveOnce(sourcesWith(own), check, last.accepted)).accepted ?? accepted;
  }
  if (accepted)
    return { values: accepted.layers.at(-1)!.values!, refused: [...foreign, ...(accepted.refused ?? [])] };
  const { message } = fresh.error!.issues[0]!;
  return { values: {}, refused: [...foreign, ...leafPaths(own).map((path) => refusalAt(path, message))] };
}
