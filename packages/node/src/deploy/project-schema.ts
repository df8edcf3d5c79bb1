import { relative, resolve } from "node:path";
import { type DescribedSchema, inputJsonSchema, isEqual, isError, type JsonSchema } from "@signalconf/core";
import { isFile } from "../formats/config-file.ts";
import { manifestJsonSchema } from "../json-schema/annotate.ts";
import { fromJsonSchema } from "../json-schema/check.ts";
import type { Notes } from "../json-schema/notes.ts";
import { readSchemas } from "../options/schema-file.ts";
import type { DeploymentOptions } from "./deployment.ts";

/** A JSON Schema as a manifest holds it, less its defaults, which a function may give anew each time. */
const rulesOf = (jsonSchema: unknown): unknown =>
  JSON.parse(JSON.stringify(jsonSchema, (key, value: unknown) => (key === "default" ? undefined : value)));

function isSameSchema({ schema }: DescribedSchema, built: JsonSchema & Notes): boolean {
  const describe = built["x-annotated"] ? manifestJsonSchema : inputJsonSchema;
  return isEqual(rulesOf(describe(schema)), rulesOf(built));
}

/** Finds a built app's own schema. Only one that was asked for by name must load. */
export const projectSchema =
  (given: string | undefined, warn: (message: string) => void, cwd = "."): DeploymentOptions["findSchema"] =>
  (built, jsonSchema, bundle) => {
    const path = given ? resolve(cwd, given) : built;
    if (!path || (!given && !isFile(path))) return undefined;
    try {
      const schemas = readSchemas({ schema: path }, resolve(cwd));
      const { schema } = schemas;
      if (!schema) return undefined;
      if (given || !jsonSchema || isSameSchema(schema, jsonSchema))
        return [`the project's schema, ${relative(cwd, path)}`, schema, schemas];
      // Browsers check with the build's schema, so a value that only this file takes would not reach them.
      warn(
        `${relative(cwd, path)} is not used, since the build was made with another schema: deploy the build's own, or build again`,
      );
      return ["the manifest's JSON Schema", fromJsonSchema(jsonSchema, warn, bundle), schemas];
    } catch (error) {
      if (given || !isError(error)) throw error;
      warn(`${relative(cwd, path)} is not used, since ${error.issues[0]!.message.split("\n")[0]}`);
    }
  };
