import { type Checks, isError, mergeLayers, mergeTrees, type Tree } from "@signalconf/core";
import { envFolder } from "../options/env-folder.ts";
import type { Options } from "../options/options.ts";
import { readOptions } from "../options/read-options.ts";
import { readSchemas } from "../options/schema-file.ts";
import { envFiles } from "../sources/environment.ts";
import { type LayerOptions, serverConfigFiles } from "../sources/file-layers.ts";
import type { DeploymentOptions } from "./deployment.ts";
import { type PrivateKeys, privateKeysOf } from "./private-keys.ts";

/** The private keys of a project whose public files give `defaults`. Throws a `ConfigError`. */
export function projectKeys(options: Options & LayerOptions, schemas: Checks, defaults: Tree): PrivateKeys {
  const { schema, serverSchema } = schemas;
  const file = serverConfigFiles(options, { keepDots: options.unflat === false });
  const values = file.load();
  if (isError(values)) throw values;
  return privateKeysOf(
    mergeTrees(schema?.types ?? {}, defaults),
    [file.unset!(), serverSchema?.types ?? {}, mergeLayers([{ ...file, values }])].reduce(mergeTrees),
    [schemas, schema, serverSchema].flatMap((each) => each?.sensitive ?? []),
  );
}

/** Reads the private keys from a project that lies at hand, for a build whose manifest records none. */
export const projectPrivateKeys =
  (warn: (message: string) => void): DeploymentOptions["findPrivate"] =>
  (root, defaults, found) => {
    try {
      const [options] = readOptions({}, root);
      const envName = options.envName ?? (process.env.NODE_ENV || "production");
      const schemas = found ? { ...found, sensitive: options.sensitive } : readSchemas(options, root);
      const envDir = envFolder(options, root, root);
      const environment = { root, files: envDir ? envFiles(envDir, envName || undefined) : [] };
      return projectKeys({ ...options, cwd: root, envName, environment }, schemas, defaults);
    } catch (error) {
      if (!isError(error)) throw error;
      // The reason may quote a server-only value.
      warn(
        `This build does not record its server-only keys, and ${error.issues[0]!.source} cannot be read for them. Build again, so that they are kept out of the document.`,
      );
    }
  };
