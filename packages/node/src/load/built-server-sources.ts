import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isError, mergeLayers, mergeTrees, type Tree } from "@signalconf/core";
import type { Deployment } from "../deploy/deployment.ts";
import { digestTest } from "../deploy/private-digests.ts";
import type { PrivateTest } from "../deploy/private-keys.ts";
import { type LoadConfigOptions, readSettings } from "./load-options.ts";
import { type ServerSources, serverSources } from "./server-sources.ts";

interface Place extends Pick<LoadConfigOptions, "env"> {
  cwd: string;
  /** The output folder of the build. */
  folder: string;
  /** The schema file, if the user has named it. */
  schema?: string;
  warn: (message: string) => void;
}

/** Whether `server` has any of the build's server-only keys, so that it is not some other project's. */
function belongsTo({ privatePaths }: Deployment, { sources, checks }: ServerSources): boolean {
  const file = sources.find(({ secret }) => secret)!;
  const values = file.load();
  if (isError(values)) throw values;
  const own = mergeLayers([{ ...file, values: values as Tree }]);
  const keys = [file.unset!(), checks.serverSchema?.types ?? {}, own].reduce(mergeTrees);
  return privatePaths(keys).length > 0;
}

/** The server side of a build, if its project is at hand. Which keys are public is for the build to say. */
export function builtServerSources(
  deployment: Deployment,
  { cwd, folder, schema: named, env, warn }: Place,
): (ServerSources & { isSensitive?: PrivateTest }) | undefined {
  const { built, schemaPaths } = deployment;
  if (built.private?.serverOnly.length === 0) return undefined;
  const schema = named ? resolve(cwd, named) : schemaPaths.find((path) => existsSync(path));
  // The file may hold a server schema, of which the manifest tells nothing.
  if (built.schemaFile && !schema) return undefined;

  for (const root of new Set([dirname(folder), resolve(cwd), ...(schema ? [dirname(schema)] : [])])) {
    try {
      const server = serverSources(readSettings({ cwd: root, env, schema }, "the service"));
      if (!belongsTo(deployment, server)) continue;
      const publicFiles = deployment.sources.filter(({ built, untyped }) => built && !untyped);
      return {
        ...server,
        sources: [...publicFiles, ...server.sources.filter(({ parts, secret }) => secret ?? !parts)],
        checks: { ...server.checks, schema: deployment.checks.schema },
        isSensitive: built.private && digestTest({ ...built.private, serverOnly: [], spellings: [] }),
      };
    } catch (error) {
      if (!isError(error)) throw error;
      // The reason may quote a server-only value.
      warn(
        `${error.issues[0]!.source} cannot be read, so server-only keys cannot be changed. signalconf check tells why.`,
      );
      return undefined;
    }
  }
  return undefined;
}
