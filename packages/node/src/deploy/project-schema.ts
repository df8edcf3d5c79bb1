import { relative, resolve } from "node:path";
import { isError } from "@signalconf/core";
import { isFile } from "../formats/config-file.ts";
import { readSchemas } from "../options/schema-file.ts";
import type { DeploymentOptions } from "./deployment.ts";

/** Finds a built app's own schema. Only one that was asked for by name must load. */
export const projectSchema =
  (given: string | undefined, warn: (message: string) => void, cwd = "."): DeploymentOptions["findSchema"] =>
  (built) => {
    const path = given ? resolve(cwd, given) : built;
    if (!path || (!given && !isFile(path))) return undefined;
    try {
      const schemas = readSchemas({ schema: path }, resolve(cwd));
      return schemas.schema && [`the project's schema, ${relative(cwd, path)}`, schemas.schema, schemas];
    } catch (error) {
      if (given || !isError(error)) throw error;
      warn(`${relative(cwd, path)} is not used, since ${error.issues[0]!.message.split("\n")[0]}`);
    }
  };
