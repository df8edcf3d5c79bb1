import {
  changesOf,
  isWithin,
  refuseKeys,
  type Resolved,
  resolveOnce,
  schemaCheck,
  stripPrefix,
  type Tree,
} from "@signalconf/core";
import { type BuildRecord, bundleSources, fromJsonSchema } from "@signalconf/node";

export interface RefusedKey {
  path: string[];
  reason: string;
}

/** The keys that a tab of `build` refuses when its document goes from `before` to `after`, and did not refuse anyway. */
export async function refusedKeys(build: BuildRecord, before: Tree, after: Tree): Promise<RefusedKey[]> {
  const { documentAt, strip, keepText, keepDots, jsonSchema } = build;
  const bundle = bundleSources(build);
  // What the JSON Schema cannot judge is no refusal, and was logged when the build was served.
  const check = jsonSchema && schemaCheck({ schema: fromJsonSchema(jsonSchema, () => {}, bundle) });

  async function take(values: Tree, last?: Resolved): Promise<{ accepted?: Resolved; keys: RefusedKey[] }> {
    const document = { name: "the document", keepText, keepDots, load: () => values, salvage: refuseKeys };
    const sources = bundle.toSpliced(documentAt, 0, stripPrefix(document, strip));
    const { accepted, error } = await resolveOnce(sources, check, last);
    // Where no single key can be left out, a tab refuses the whole document.
    const refused =
      accepted?.refused ?? error?.issues.map((issue) => ({ path: issue.path.split("."), issue }));
    return { accepted, keys: (refused ?? []).map(({ path, issue }) => ({ path, reason: issue.message })) };
  }

  const first = await take(before);
  const second = await take(after, first.accepted);
  const standing = new Set(first.keys.map(({ path }) => path.join(".")));
  const changed = changesOf(before, after).map(({ path }) => path.join("."));
  return second.keys.filter(({ path }) => {
    const key = path.join(".");
    return !standing.has(key) || changed.some((each) => isWithin(each, key) || isWithin(key, each));
  });
}
