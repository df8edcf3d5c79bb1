import type { EngineOptions } from "./engine.ts";
import type { ConfigIssue } from "./error.ts";
import { mergeLayers, mergePlain } from "./merge.ts";
import { valueAt } from "./path.ts";
import { nextSnapshot } from "./snapshot.ts";
import type { Source } from "./source.ts";
import type { Tree } from "./tree.ts";

/** For an engine with no validator: gives the keys that have no default their kinds. */
export function withTypes(sources: Source[], types: Tree): Source[] {
  for (const source of sources) source.types = (defaults = {}) => mergePlain(types, defaults);
  return sources;
}

/** For an engine with no validator: reports each of `missing`, which the build listed, while no source sets it. */
export const requiring =
  (missing: ConfigIssue[]): EngineOptions["compute"] =>
  (sources, last, lastLayers, layers, report) => {
    const merged = mergeLayers(sources, layers);
    for (const issue of missing) if ((valueAt(merged, issue.path.split(".")) ?? "") === "") report(issue, -1);
    return nextSnapshot(sources, last, lastLayers, layers, report);
  };
