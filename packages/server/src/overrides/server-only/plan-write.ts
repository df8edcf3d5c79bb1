import {
  changesOf,
  child,
  isEmpty,
  isEqual,
  isObject,
  leafPaths,
  MAX_BYTES,
  mergeLayers,
  mergeTrees,
  RULES,
  sourceError,
  type Tree,
  withoutPaths,
  withRulesOf,
} from "@signalconf/core";
import { anyOf, privatePathsIn, privateTest, withoutRules } from "@signalconf/node";
import { allValues, type Version } from "../../storage/versions.ts";
import { apartFromRules, checkWrite, type Situation } from "../check-write.ts";
import { documentOf, resolvedWith } from "../document.ts";
import { checkRulesWrite } from "../rules/check-rules-write.ts";
import { withRuleList } from "../rules/rule-list.ts";
import { NAME } from "../stored-source.ts";
import { valuesBelow } from "../values-below.ts";
import type { ServerState } from "./applied-server.ts";
import { type Divided, divideWrite, refuse } from "./divide-write.ts";
import { foreignKeys, type Judge, judgeServerValues, refusalAt } from "./server-values.ts";

/** What a write asks for. */
export interface Wish {
  /** The new overrides, of both sides. Called again with the newer ones if another writer was first. */
  change: (current: Tree) => Tree;
  /** The earlier version that they are. What was private there stays so. */
  restores?: Pick<Version, "serverValues">;
  /** Whether they replace all, so that they may be an old copy with values that were private. */
  isWhole?: boolean;
  /** Admit keys that no other source has. */
  force?: boolean;
}

type Content = Pick<Version, "values" | "below" | "serverValues" | "serverBelow" | "wereServerOnly">;

const MAX_REMEMBERED = 1000;

const STILL_PRIVATE =
  "has an override from a build in which it is server-only. If every visitor may read it now, unset it and then set it";
const ONCE_PRIVATE =
  "had an override as a server-only key, and every visitor would read this one. Leave it out, or set it by itself";

/** What `values` has at `path`, or the list or text that lies above it. */
const holderOf = (values: Tree, path: string[]): unknown =>
  path.reduce<unknown>((value, key) => (isObject(value) ? child(value, key) : value), values);

function divide(wanted: Tree, { restores, force }: Wish, current: Version, judge: Judge): Divided {
  const restored = restores?.serverValues ?? {};
  // These are another build's, and go back unjudged.
  const foreign = foreignKeys(restored, judge).map(({ path }) => path);
  const kept = withoutPaths(restored, leafPaths(withoutPaths(restored, foreign)));
  const { values, serverValues } = divideWrite(withoutPaths(wanted, foreign), current, judge.backend, force);
  return { values, serverValues: mergeTrees(serverValues, kept) };
}

/** An override that is left out already blocks nothing, unless the write changes it. */
async function refuseNewFaults(
  stored: Tree,
  next: Tree,
  document: () => Promise<Tree>,
  inEffect: ServerState,
): Promise<void> {
  const keyOf = ({ path }: { path: string[] }): string => JSON.stringify(path);
  const changed = new Set(changesOf(stored, next).map(keyOf));
  const standing = inEffect.refused.map(keyOf).filter((key) => !changed.has(key));
  const spared = new Set([...standing, ...foreignKeys(next, inEffect).map(keyOf)]);
  const { refused } = await judgeServerValues(next, document, inEffect.values, inEffect);
  refuse(refused.filter((each) => !spared.has(keyOf(each))));
}

/** The keys that no new rule may set: also those that only the server's files or a stored override show to be private. */
function privateToRules({ config, backend }: Judge, stored: Tree): (values: Tree) => string[][] {
  const isStored = privateTest({ serverOnly: leafPaths(stored).map((path) => path.join(".")) });
  const isPrivate = anyOf(backend?.isServerOnly, backend?.isSensitive, isStored);
  return (values) => {
    const paths = config.privatePaths?.(values) ?? [];
    return paths.length > 0 ? paths : privatePathsIn(values, isPrivate);
  };
}

/** The content of the version that follows `current`, if what the write changes passes on both sides. */
export async function planWrite(
  wish: Wish,
  current: Version,
  situation: Situation,
  inEffect: ServerState,
): Promise<Content> {
  const { force } = wish;
  const wanted = wish.change(allValues(current));
  const currentKeys = { ...current, values: withoutRules(current.values) };
  const { values: wantedKeys, serverValues } = divide(withoutRules(wanted), wish, currentKeys, inEffect);
  const ofKeys = apartFromRules(situation);
  const values = await checkWrite(wantedKeys, ofKeys, force);
  const privatePaths = privateToRules(inEffect, serverValues);
  const rules = await checkRulesWrite({ wanted: wanted[RULES], values, privatePaths, force }, situation);

  const stored = current.serverValues ?? {};
  const former = current.wereServerOnly ?? [];
  const isPublished = (path: string[]): boolean =>
    !isEqual(holderOf(values, path), holderOf(current.values, path)) && holderOf(values, path) !== undefined;
  if (!wish.restores)
    refuse(
      leafPaths(stored)
        .filter(isPublished)
        .map((path) => refusalAt(path, STILL_PRIVATE)),
    );
  if (wish.isWhole) refuse(former.filter(isPublished).map((path) => refusalAt(path, ONCE_PRIVATE)));

  const document = async (): Promise<Tree> => documentOf(await resolvedWith(values, ofKeys), ofKeys.config);
  await refuseNewFaults(stored, serverValues, document, inEffect);
  const hasServerValues = !isEmpty(serverValues);
  const exceeds = async (...more: unknown[]): Promise<boolean> =>
    Buffer.byteLength(JSON.stringify([await document(), ...more])) > MAX_BYTES;
  if (rules !== undefined && (await exceeds(rules)))
    throw sourceError("too-large", NAME, "expected the document to stay within 5 MB with its rules");
  if (hasServerValues && (await exceeds(serverValues, rules)))
    throw sourceError("too-large", NAME, "expected the backends' document to stay within 5 MB");

  const serverBelow = valuesBelow(stored, serverValues, inEffect.backend?.shown ?? {});
  const wereServerOnly = [...former, ...leafPaths(stored)]
    .filter((path) => holderOf(serverValues, path) === undefined && !isPublished(path))
    .slice(-MAX_REMEMBERED);
  const next = withRuleList(values, rules);
  const layersBelow = situation.resolved.layers.slice(0, -1);
  return {
    values: next,
    below: valuesBelow(
      current.values,
      next,
      withRulesOf(layersBelow, mergeLayers(layersBelow)),
      situation.check?.checks?.schema,
    ),
    ...(hasServerValues && { serverValues }),
    ...(!isEmpty(serverBelow) && { serverBelow }),
    ...(wereServerOnly.length > 0 && { wereServerOnly }),
  };
}
