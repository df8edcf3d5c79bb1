import { type ExplainEntry, explainer } from "../resolve/explain.ts";
import { layersWithRules } from "../rules/outcome.ts";
import { type Path, toSegments } from "../values/path.ts";
import type { PathOf } from "../values/path-types.ts";
import type { ConfigStore } from "./config-store.ts";
import { storeOf } from "./store.ts";

/** Lists the sources that set `path`, lowest first, and says which won. */
export function explain<T, const P extends Path>(store: ConfigStore<T>, path: PathOf<T, P>): ExplainEntry[] {
  return explainer(layersWithRules(storeOf(store).resolved.peek()))(toSegments(path));
}
