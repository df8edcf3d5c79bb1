import { ConfigError, hiddenLeaves, matchesGlobs, mergeLayers, mergeTrees, valueAt } from "@signalconf/core";
import type { Options } from "@signalconf/node";
import type { Inputs } from "./inputs.ts";

/** Throws a `ConfigError` if public config has a key that is marked as sensitive. */
export function refuseSensitive({ snapshot, inputs, schema }: Inputs, { sensitive = [] }: Options): void {
  const globs = [
    ...sensitive,
    ...(schema?.schema?.sensitive ?? []),
    ...(schema?.serverSchema?.sensitive ?? []),
  ];
  if (!globs[0]) return;
  const all = mergeTrees(mergeTrees(mergeLayers(inputs), schema?.schema?.types ?? {}), snapshot);
  const layers = inputs.map((input) => ({ name: input.name, values: mergeLayers([input]) }));
  const issues = hiddenLeaves(all, matchesGlobs(globs)).map(([path]) => ({
    path: path.join("."),
    message:
      "is sensitive but in public config, which every browser gets: move it to config.server.* or the schema's `server` export",
    source: layers.findLast(({ values }) => valueAt(values, path) !== undefined)?.name ?? "the schema",
  }));
  if (issues[0]) throw new ConfigError("invalid", issues);
}
