import { resolve } from "node:path";
import { type Checks, describeSchema, sourceError } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { stemOf, warnOfHidden } from "../formats/hidden-files.ts";
import { readText } from "../files/text-file.ts";
import { candidates, displayName, isFile, MODULE_EXTENSIONS } from "../formats/config-file.ts";
import { runModuleExports } from "../formats/module-file.ts";
import type { Options } from "./options.ts";

/** A project's schemas and sensitive paths. */
export interface Schemas extends Checks {
  /** The schema file, unless there is none or the schema was given inline. */
  path?: string;
}

/** The files that hold the schemas or would, the preferred one first. */
export const schemaFiles = ({ schema, name }: Options, root: string): string[] =>
  typeof schema === "string"
    ? [resolve(root, schema)]
    : schema === undefined
      ? [...new Set([name ?? "config", "config"])].flatMap((base) =>
          candidates(root, `${base}.schema`, MODULE_EXTENSIONS),
        )
      : [];

/** Runs the schema file afresh. `files` takes the local modules that it imports. Throws a `ConfigError`. */
export function readSchemas(options: Options, root: string, files: Set<string> = new Set()): Schemas {
  const { schema, sensitive } = options;
  if (schema && typeof schema !== "string")
    return { sensitive, schema: describeSchema(schema, "the schema option") };
  const path = schema ? schemaFiles(options, root)[0] : schemaFiles(options, root).find(isFile);
  if (!path) return { sensitive };
  const name = displayName(root, path);
  const text = readText(path, name);
  if (text === undefined)
    throw sourceError("absent", name, "there is no such file: create it or correct the `schema` option");

  const exports = runModuleExports(text, path, name, files) as Partial<
    Record<"default" | "server", StandardSchemaV1>
  >;
  // A config.schema file may serve another instance than the one that has a name.
  const rivals = schemaFiles(options, root).filter(
    (other) => stemOf(other) === stemOf(path) && !files.has(other),
  );
  warnOfHidden(path, rivals, root, "schema");
  const main = "~standard" in exports ? (exports as StandardSchemaV1) : exports.default;
  if (!main && !exports.server)
    throw sourceError("usage", name, "expected a schema as the default export, or as the export `server`");
  return {
    path,
    sensitive,
    schema: main && describeSchema(main, `the default export of ${name}`),
    serverSchema: exports.server && describeSchema(exports.server, `the \`server\` export of ${name}`),
  };
}
