import {
  type Checks,
  isError,
  mergeLayers,
  mergeTrees,
  once,
  type Source,
  type Tree,
} from "@signalconf/core";
import {
  anyOf,
  privateKeysOf,
  privatePathsIn,
  type PrivateTest,
  privateTest,
} from "../deploy/private-keys.ts";
import { projectKeys } from "../deploy/project-keys.ts";
import { leftOutWarning, withoutPrivateKeys } from "../deploy/public-source.ts";
import { warningOfUnknownKeys } from "../deploy/unknown-warning.ts";
import { fileWatcher } from "../files/watch-files.ts";
import { shelvePaths } from "../shelve/names.ts";
import type { ShelveSource } from "../shelve/source.ts";
import type { Settings } from "./load-options.ts";
import { assembleSources } from "./load-sources.ts";
import { type ServerSources, serverSources } from "./server-sources.ts";

interface Published {
  sources: Source[];
  checks: Checks;
  privatePaths: (values: Tree) => string[][];
  server: ServerSources & { isSensitive: PrivateTest };
}

/** A project's public sources as a service publishes them: watched, and with no private key in any. */
export function publishedSources(settings: Settings, warn: (message: string) => void): Published {
  const { options } = settings;
  const { sources, checks, schemas, layers, files } = assembleSources(settings, { publicOnly: true, warn });
  const warnOfNew = once(warn);
  const shelve = sources.find((source): source is ShelveSource => "withheld" in source);
  let defaults: Tree = {};
  let ofFiles: PrivateTest | undefined;
  let last: { names?: string[]; isPrivate?: PrivateTest; isWithheld?: PrivateTest } | undefined;

  function currentTest(): PrivateTest | undefined {
    const names = shelve?.withheld();
    if (last && last.names === names) return last.isPrivate;
    const publicKeys = mergeTrees(schemas.schema?.types ?? {}, defaults);
    const listed = [...shelvePaths(names ?? [], publicKeys, () => {}).values()];
    const isWithheld = privateTest(privateKeysOf(publicKeys, {}, [], listed));
    last = { names, isPrivate: anyOf(ofFiles, isWithheld), isWithheld };
    return last.isPrivate;
  }

  /** Shelve's private names are secrets. */
  function isSensitive(path: string[]): boolean {
    currentTest();
    return last!.isWithheld?.(path) ?? false;
  }

  /** It loads after the public files, and before any answer is merged. If it fails, the last keys stay private. */
  const serverKeys: Source = {
    name: "the server-only keys",
    untyped: true,
    load() {
      try {
        defaults = mergeLayers(sources.flatMap((source) => source.parts?.() ?? []));
        ofFiles = privateTest(projectKeys(layers, schemas, defaults));
        last = undefined;
        return {};
      } catch (error) {
        if (!isError(error)) throw error;
        return error;
      }
    },
  };

  function published(source: Source): Source {
    // The config files are in the bundle, under its build-time variables, which they must not now override.
    if (source.parts) return Object.assign(source, { built: true });
    if (source.untyped) return withoutPrivateKeys(source, currentTest);
    const pruned = withoutPrivateKeys(source, currentTest, (found) =>
      warnOfNew(leftOutWarning(found, source)),
    );
    return "path" in source ? warningOfUnknownKeys(pruned, checks, warnOfNew) : pruned;
  }

  return {
    sources: [...sources.map(published), serverKeys, fileWatcher(files)],
    checks,
    privatePaths: (values) => privatePathsIn(values, currentTest(), [options.stripPrefix || []].flat()),
    server: { ...serverSources(settings), isSensitive },
  };
}
