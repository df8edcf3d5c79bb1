import { resolve } from "node:path";
import {
  assembleSources,
  type DeploymentOptions,
  fileWatcher,
  openDeployment,
  projectSchema,
  readSettings,
} from "@signalconf/node";
import type { ServedConfig } from "../overrides/served-config.ts";
import type { ServiceSetup } from "./start-service.ts";

/** Where the config to serve is. */
export interface InputOptions {
  cwd: string;
  dir?: string;
  from?: string;
  schema?: string;
  importPath?: string;
  env: Readonly<Record<string, string | undefined>>;
}

export interface Inputs extends ServedConfig, Pick<ServiceSetup, "basePath" | "documentFile" | "site"> {
  checkedWith: string;
  /** Calls `replace` whenever another build takes the place of this one. Returns how to stop. */
  follow?: (replace: (config: ServedConfig) => Promise<void>) => () => void;
}

/** A name with a content hash, in a folder where bundlers put those. Eight plain letters are more likely a word. */
const HASHED =
  /(^|\/)(assets|_nuxt|_astro|static|js|css|chunks)\/(.*[-./])?(?=[\w-]{0,19}[A-Z\d])[\w-]{8,20}(\.chunk)?\.(m?js|css|woff2?|wasm)$/;

function fromBuild(options: DeploymentOptions, storage: string): Inputs {
  const { built, documentPath, sources, environment, checks, checkedWith } = openDeployment(options);
  const { basePath = "/", document } = built;
  const files = (): string[] => [options.from ?? documentPath, ...(environment.reading?.()?.files ?? [])];
  const site = {
    folder: options.folder,
    basePath,
    documentUrl: document.url,
    hidden: [storage, documentPath],
    isHashed: (name: string) => HASHED.test(name),
  };
  return {
    sources: [...sources, fileWatcher(files)],
    checks,
    checkedWith,
    basePath,
    documentFile: document.file,
    site,
  };
}

function fromProject({ cwd, env, schema }: InputOptions, warn: (message: string) => void): Inputs {
  const { sources, checks, files } = assembleSources(readSettings({ cwd, env, schema }, "the service"), {
    publicOnly: true,
    warn,
  });
  // The config files are in the bundle, under its build-time variables, which they must not now override.
  for (const source of sources) source.built = !!source.parts;
  return {
    sources: [...sources, fileWatcher(files)],
    checks,
    checkedWith: checks.schema ? "the project's schema" : "the types of the defaults",
  };
}

/** `storage` is the storage's folder, which is never served. */
export function openInputs(options: InputOptions, storage: string, warn: (message: string) => void): Inputs {
  const { cwd, dir, from, schema, importPath, env } = options;
  if (dir === undefined) return fromProject(options, warn);
  const findSchema = projectSchema(schema, warn, cwd);
  return fromBuild(
    { folder: resolve(cwd, dir), from: from && resolve(cwd, from), importPath, env, findSchema, warn },
    storage,
  );
}
