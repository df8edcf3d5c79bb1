import type { Checks, Source } from "@signalconf/core";
import { fileWatcher } from "../files/watch-files.ts";
import type { FilesSource } from "../sources/file-layers.ts";
import type { Settings } from "./load-options.ts";
import { assembleSources } from "./load-sources.ts";

/** What a service checks the overrides of server-only keys with. */
export interface ServerSources {
  sources: Source[];
  checks: Checks;
  /** Whether no variable has gone into the server-only file's values. */
  isLiteral: () => boolean;
}

/** A project's files and environment as a backend reads them, watched. Nothing is fetched. Throws a `ConfigError`. */
export function serverSources(settings: Settings): ServerSources {
  const options = { ...settings.options, shelve: undefined };
  const { sources, checks, files } = assembleSources({ ...settings, options }, { warn: () => {} });
  const local = sources.filter((source) => source.parts ?? "reading" in source);
  // Only the server-only file is marked so.
  const file = local.find(({ secret }) => secret) as FilesSource;
  return {
    sources: [...local, fileWatcher(files)],
    checks,
    isLiteral: () => !options.expand && file.isLiteral(),
  };
}
