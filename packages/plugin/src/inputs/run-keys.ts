import { nest, shapeOf, type Tree } from "@signalconf/core";
import type { Environment, FilePart } from "@signalconf/node";
import type { BuildSource } from "./planned-sources.ts";

/** Whether `.env` or `.env.local` gave a variable its value. Test runners copy those to `process.env`, so the origin does not tell. */
function isGeneral(name: string, { files, variables }: Environment): boolean {
  const [path, assigned] = [...files].findLast(([, each]) => each.has(name)) ?? [];
  return !!path && /\.env(\.local)?$/.test(path) && assigned!.get(name)!.value === variables[name];
}

/** The keys that are set for this run alone: in the mode's blocks and .env files, and in the real environment. */
export function keysOfRun(sources: BuildSource[], environment: () => Environment): Tree[] {
  return sources.flatMap((source) => {
    const parts = (source.parts?.() ?? []) as readonly FilePart[];
    const blocks = parts
      // The field of package.json is a block too.
      .filter(({ block }) => block.some((key) => String(key).startsWith("$")))
      .map(({ values }) => source.prepare!(shapeOf(values) as Tree, { below: [], report: () => {} }));
    const variables = (source.reading?.()?.entries ?? [])
      .filter(({ variable }) => !isGeneral(variable, environment()))
      .map(({ path }) => nest(path, null) as Tree);
    return [...blocks, ...variables];
  });
}
