import { isFullUrl, sourceError, type SourceLayer } from "@signalconf/core";
import { isFile } from "../formats/config-file.ts";
import type { Settings } from "../load/load-options.ts";
import type { Inspection, ProjectView } from "./inspect.ts";

/** Whether a layer is a config file or a document that exists, even an empty one. */
function isFound(layer: SourceLayer & { path?: string }): boolean {
  if (layer.parts) return layer.parts().length > 0;
  return layer.path ? isFile(layer.path) : isFullUrl(layer.name);
}

/** Throws where nothing gives a key, since a report of no issues would pass for one on the app's config. */
export function refuseNoConfig(
  { configuredMembers }: ProjectView,
  { options }: Settings,
  { layers, checks, issues }: Inspection,
): void {
  const isDeclared = checks.schema || checks.serverSchema || options.env || options.shelve;
  if (isDeclared || issues.length > 0 || layers.some(isFound)) return;
  const members = configuredMembers?.() ?? [];
  const hasValues = layers.some(({ values = {} }) => Object.keys(values).length > 0);
  // Variables may be all the config of an app. At the root of a workspace they are meant for its members.
  if (hasValues && members.length === 0) return;
  const remedy =
    members.length > 0
      ? `Run this command in a workspace folder that has one: ${members.join(", ")}.`
      : "Run this command in the app's folder, or set one up with signalconf init.";
  throw sourceError("usage", "", `There is no config in this folder. ${remedy}`);
}
