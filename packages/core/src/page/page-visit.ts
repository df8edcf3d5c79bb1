import { runtimeLayer } from "../resolve/runtime-layer.ts";
import type { Outcome } from "../rules/outcome.ts";
import type { RenderedVisit } from "../rules/visitors/rendered-visit.ts";

/** The attribute of a page's own script that tells the browser's rules whom the server rendered for. None without rules. */
export function visitAttribute({ layers, merged, visit }: Outcome): Record<string, string> {
  const visitor = layers.findLast((layer) => layer.visitor)?.visitor;
  if (!visitor) return {};
  const forks = layers.map((layer) => ({ ...layer, built: !layer.forked }));
  const rendered: RenderedVisit = { ...(visit ?? visitor()), values: runtimeLayer(forks, merged) };
  return { "data-visit": JSON.stringify(rendered) };
}
