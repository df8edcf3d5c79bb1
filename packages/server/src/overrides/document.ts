import { replaying, type Resolved, resolveOnce, runtimeLayer, type Tree } from "@signalconf/core";
import type { Situation } from "./check-write.ts";
import type { ServedConfig } from "./served-config.ts";
import { storedSource, withoutPrivate } from "./stored-source.ts";

/** What browsers get. Whichever source a private key came from, and however it was written there, it is left out. */
export const documentOf = ({ layers, merged }: Resolved, config: ServedConfig): Tree =>
  withoutPrivate(runtimeLayer(layers, merged), config);

/** What browsers would get if `values` were the overrides. */
export async function documentWith(
  values: Tree,
  { config, check, resolved }: Omit<Situation, "stored">,
): Promise<Tree> {
  const below = resolved.layers.slice(0, -1).map((layer) => replaying(layer));
  const { accepted } = await resolveOnce([...below, storedSource(config, () => values)], check, resolved);
  return documentOf(accepted ?? resolved, config);
}
