import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type ConfigIssue, sourceError } from "@signalconf/core";
import { isFile, type Options, readSchemas, schemaFiles, type Schemas } from "@signalconf/node";

/** The schema file, as the build has read it. */
export interface SchemaInput extends Schemas {
  path: string;
  /** Changes when the file or one that it imports does. */
  version: string;
  /** Whether it may have to wait. Zod shows that only for an input that gets as far as the asynchronous step. */
  waits: boolean;
  /** The required keys that the build has no value for. */
  missing: Record<"schema" | "serverSchema", ConfigIssue[]>;
}

/** `paths` takes the files that were read or looked for. */
export function readSchemaFile(options: Options, root: string, paths: Set<string>): SchemaInput | undefined {
  if (options.schema && typeof options.schema !== "string")
    throw sourceError(
      "usage",
      "the schema option",
      "expected a path, since the app must import the schema: export it as default from config.schema.ts or another file",
    );
  const files = new Set(schemaFiles(options, root));
  try {
    const { path, ...schemas } = readSchemas(options, root, files);
    if (!path) return undefined;
    const text = [...files]
      .sort()
      .filter(isFile)
      .map((file) => readFileSync(file, "utf8"))
      .join("\0");
    return {
      ...schemas,
      path,
      version: createHash("sha256").update(text).digest("hex"),
      waits: /\basync\s*(\(|function\b|\w+\s*=>)|Async\(/.test(readFileSync(path, "utf8")),
      missing: { schema: [], serverSchema: [] },
    };
  } finally {
    for (const file of files) paths.add(file);
  }
}
