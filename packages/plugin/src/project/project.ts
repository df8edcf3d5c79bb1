import { resolve } from "node:path";
import { isError, once } from "@signalconf/core";
import { envFolder, type Options, readOptions } from "@signalconf/node";
import { declarations } from "../generate/dts/dts.ts";
import { writeDeclarations } from "../generate/dts/dts-file.ts";
import { fromId, fromImport, type Request, toId } from "../generate/module-id.ts";
import { generate } from "../generate/modules.ts";
import type { AppId, FrameworkHost } from "../generate/writer.ts";
import type { Host, Target } from "../inputs/host.ts";
import { type Inputs, readInputs } from "../inputs/inputs.ts";
import { type Plan, searchOptions, toPlan } from "../inputs/plan.ts";
import { withPublicDocuments } from "../inputs/private-inputs.ts";
import { withCheckedRules } from "../inputs/rules-check.ts";
import { withChecks } from "../inputs/schema/schema-check.ts";
import { readSchemaFile } from "../inputs/schema/schema-file.ts";
import { withShelve } from "../inputs/shelve.ts";
import { appIdOf } from "./app-id.ts";

/** One instance of the plugin in one app, apart from any bundler. `search` is an import's search string, or `""`. */
export interface Project {
  app: AppId;
  host: Host;
  options: Options;
  importPath: string;
  /** The path of `signalconf.config.*`, if there is one. */
  optionsFile?: string;
  plan: (search: string) => Plan;
  /** The files that a plan depends on, whether they exist or not. */
  files: (search: string) => string[];
  /** Reads a plan's files and environment, once until `forget`. */
  read: (search: string) => Inputs;
  forget: () => void;
  /** The request behind an id, if it belongs to this instance. */
  requestOf: (id: string) => Request | undefined;
  resolveId: (specifier: string) => string | undefined;
  generate: (request: Request, target: Target, read?: Inputs) => string;
  writeTypes: () => void;
}

/** The aliases of all instances in this process, which may share one types file. */
export const aliases: Set<string> = new Set();

export function createProject(inline: Options, bundler: FrameworkHost): Project {
  const [options, optionsFile] = readOptions(inline, bundler.root);
  const { importPath = "~config", dts = "signalconf.d.ts" } = options;
  aliases.add(importPath);

  const host: FrameworkHost = {
    ...bundler,
    warn: once((message) => bundler.warn(`[signalconf] ${message}`)),
  };
  host.envDir = envFolder(options, host.root, host.envDir, host.warn);
  if (options.env && !host.definesEnv)
    host.warn(
      "Only Vite can take the `env` option, so this build does not check it. Call createEnv in the app, or run signalconf check.",
    );
  const app = appIdOf(host.root);
  const cache = new Map<string, Inputs>();
  const plan = (search: string): Plan => toPlan(search ? searchOptions(search, options) : options, host);

  /** The files of each plan's last good read, and of the failed ones since. */
  const paths = new Map<string, Set<string>>();

  function read(search: string): Inputs {
    if (cache.has(search)) return cache.get(search)!;
    const found = new Set<string>();
    try {
      // A search string has other sources, which the schema does not describe.
      const schema = search ? undefined : readSchemaFile(options, host.root, found);
      const inputs = readInputs(plan(search), options, host, found, schema);
      const whole = search ? inputs : withShelve(inputs, plan(search), options, host);
      const ruled = withCheckedRules(whole, plan(search), options, host);
      const checked = withChecks(ruled, plan(search), options, host);
      cache.set(search, withPublicDocuments(checked, plan(search), options));
    } catch (error) {
      for (const path of paths.get(search) ?? []) found.add(path);
      throw error;
    } finally {
      paths.set(search, found);
    }
    return cache.get(search)!;
  }

  function files(search: string): string[] {
    try {
      read(search);
    } catch (error) {
      // It is reported where the module is generated. A watcher needs the files all the more.
      if (!isError(error)) throw error;
    }
    return [...paths.get(search)!];
  }

  function requestOf(id: string): Request | undefined {
    const request = fromId(id);
    return request?.importPath === importPath ? request : undefined;
  }

  return {
    app,
    host,
    options,
    importPath,
    optionsFile,
    plan,
    files,
    read,
    forget: () => cache.clear(),
    requestOf,
    resolveId(specifier) {
      const request = requestOf(specifier) ?? fromImport(specifier, importPath, aliases);
      return request && toId(request);
    },
    generate: (request, target, inputs = read(request.search)) =>
      generate({
        app,
        request,
        plan: plan(request.search),
        read: target.runs === "browser" ? { ...inputs, ...inputs.unchecked } : inputs,
        options,
        host,
        target,
      }),
    writeTypes() {
      if (dts === false) return;
      try {
        const path = resolve(host.root, dts);
        const text = declarations(importPath, read(""), path, plan("").keepText);
        writeDeclarations(path, importPath, text, aliases);
      } catch (error) {
        // Broken config is reported where it is imported, and a read-only checkout must still build.
        if (!isError(error)) host.warn(`Cannot write ${dts}: ${String(error)}`);
      }
    },
  };
}
