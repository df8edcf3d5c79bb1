import { type Source, isError, mergeParts, shapeOf, type Tree } from "@signalconf/core";
import { type FilePart, serverConfigFiles } from "@signalconf/node";
import type { Plan } from "./plan.ts";

/** The server-only defaults, as the build has read them. */
export interface ServerFile {
  source: Source;
  values: Tree;
  /** Its layers. A server bundle imports those that are JavaScript or TypeScript instead of holding their values. */
  parts: readonly FilePart[];
  /** The variables that its modules took from their `env`. */
  variablesRead: string[];
}

/** `files` takes the paths that were read or looked for. */
export function readServerFile(
  { server, keepText, keepDots }: Plan,
  files: Set<string>,
): ServerFile | undefined {
  const file = serverConfigFiles(server, { keepText, keepDots });
  const values = file.load();
  for (const path of file.files()) files.add(path);
  if (isError(values)) throw values;
  const parts = file.parts();
  if (!parts[0]) return undefined;
  // A module's values may come from the build's environment, so only their kinds are kept.
  const known = mergeParts(
    parts.map((part) => (part.modulePath ? { ...part, values: shapeOf(part.values) as Tree } : part)),
  );
  return { source: { ...file, load: () => known }, values, parts, variablesRead: file.variablesRead() };
}
