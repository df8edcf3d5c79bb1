import { type Source, isError, mergeLayers, mergeParts, shapeOf, type Tree } from "@signalconf/core";
import { configFiles, type FilePart, serverConfigFiles } from "@signalconf/node";
import type { Plan } from "./plan.ts";

/** The server-only defaults, as the build has read them. */
export interface ServerFile {
  source: Source;
  values: Tree;
  /** Its layers. A server bundle imports those that are JavaScript or TypeScript instead of holding their values. */
  parts: readonly FilePart[];
  /** The variables that its modules took from their `env`. */
  variablesRead: string[];
  /** Whether every value stands in its files themselves. */
  isLiteral: boolean;
}

/** `files` takes the paths that were read or looked for. */
export function readServerFile(
  { server, sources, keepText, keepDots }: Plan,
  files: Set<string>,
  expand: boolean | undefined,
  schemaTypes: Source["schemaTypes"],
): ServerFile | undefined {
  // The build reads the public files after this one, and reports their faults then.
  const below = (): FilePart[] =>
    sources.flatMap((source) => {
      if (source.kind !== "file") return [];
      const lower = configFiles(source.options, { keepText, keepDots, schemaTypes });
      return isError(lower.load()) ? [] : lower.parts();
    });
  const file = serverConfigFiles(server, { keepText, keepDots }, { expand, schemaTypes, below });
  const values = file.load();
  for (const path of file.files()) files.add(path);
  if (isError(values)) throw values;
  const parts = file.parts();
  if (!parts[0]) return undefined;
  // A module's values may come from the build's environment, so only their kinds are kept.
  const known = mergeParts(
    parts.map((part) => (part.modulePath ? { ...part, values: shapeOf(part.values) as Tree } : part)),
  );
  // What has a value in the build's environment may have none in the server's.
  const unset =
    parts.some(({ modulePath }) => modulePath) && !isError(known)
      ? shapeOf(mergeLayers([{ ...file, values: known }]))
      : {};
  return {
    source: { ...file, load: () => known, unset: () => unset as Tree },
    values,
    parts,
    variablesRead: file.variablesRead(),
    isLiteral: file.isLiteral(),
  };
}
