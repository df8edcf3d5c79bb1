import type { DocumentOptions, RefreshOptions } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { ShelveOption } from "../shelve/settings.ts";
import type { FileOptions } from "../sources/file-layers.ts";

/** The document to fetch at run time: its URL, or that with request options. */
export type FetchOption = string | ({ url?: string } & DocumentOptions);

/** One entry of `sources`. `false` leaves it out. */
export type SourceOption =
  | readonly ["file" | "global", (string | false)?]
  | readonly ["fetch", (FetchOption | false)?]
  | "file"
  | "global"
  | "fetch";

/** One entry of `modifiers`. `false` leaves it out. */
export type ModifierOption =
  | readonly ["strip-prefix", (string | readonly string[] | false)?]
  | readonly ["parse-json-values" | "unflat", boolean?]
  | "strip-prefix"
  | "parse-json-values"
  | "unflat";

/** Options of the plugin. They may also stand in `signalconf.config.ts`; those given inline win. */
export interface Options extends FileOptions {
  /** The alias to import. Default `"~config"`. */
  importPath?: string;
  /** The environment, read at build time, or another dotted global such as `window.__ENV__`, read at run time. */
  global?: string | false;
  /** The document to fetch at run time. Default `"config.json"`, under the app's base. */
  fetch?: FetchOption | false;
  /** Removed from the start of names. Default: the bundler's prefix, such as `"VITE_"`. */
  stripPrefix?: string | readonly string[] | false;
  /** `false` leaves text as it is instead of converting it to the expected type. */
  parseJsonValue?: boolean;
  /** `false` takes dotted keys for plain keys instead of paths. */
  unflat?: boolean;
  /** The sources, merged left to right. Default: `file`, `global`, `fetch`. */
  sources?: readonly SourceOption[];
  /** Run on each source. Default: `strip-prefix`, `parse-json-values`, `unflat`. */
  modifiers?: readonly ModifierOption[];
  /** When to fetch again without being asked. */
  refresh?: RefreshOptions | false;
  /** Take pushes from the service: `true` for the one that serves the document, or its URL. A server's token goes in `SIGNALCONF_READ_TOKEN`. */
  live?: boolean | string;
  /** Apply `$rules`, which give some visitors other values. With `anonymousId: false`, no id is made up for a visitor. */
  rules?: boolean | { anonymousId?: boolean };
  /** Keep the last good document in localStorage, for a start when it is unreachable. */
  persist?: boolean;
  /** Whether a malformed or invalid document fails the first load (default), or is left out. */
  onRuntimeError?: "throw" | "warn" | "ignore";
  /** The schema file. Default `config.schema.*`: its default export checks public config, its `server` export the rest. */
  schema?: string | false | StandardSchemaV1;
  /** `false` leaves the check to run time. */
  validateAtBuild?: boolean;
  /** `false` keeps the validator out of the browser. The schema's defaults still apply. */
  validateAtRuntime?: boolean;
  /** Whether invalid config fails the build (default). */
  onBuildError?: "throw" | "warn" | "ignore";
  /** Paths or globs whose values print as redacted, and must not be in a client build. */
  sensitive?: readonly string[];
  /** Values above all sources. */
  overrides?: object;
  /** Take server-only values, and those named `PUBLIC_*`, from Shelve. */
  shelve?: boolean | ShelveOption;
  /** Variables with these prefixes set known keys, in every bundler. Default `"CONFIG_"`. */
  envPrefix?: string | readonly string[];
  /** The folder of the .env files, from the project's, or `false` to read none. Default: the bundler's, else the project's. */
  envDir?: string | false;
  /** Fill `{{VAR}}` in the string values of config files. Only prefixed variables may fill what browsers get. */
  expand?: boolean;
  /** Vite only: a `createEnv` definition or one object schema, which checks variables and types `import.meta.env`. */
  env?: object;
  /** Vite only: variables of `env` that go into `import.meta.env` although they have no prefix. */
  publicKeys?: readonly string[];
  /** Where generated types go. Default `"signalconf.d.ts"`. */
  dts?: string | false;
}

/** The prefixes of the variables that set known keys, the winner first. */
export const knownPrefixes = ({ envPrefix = "CONFIG_" }: Options): string[] => [envPrefix].flat();

/** What the plugin's `sources` list says of one kind, or else that kind's own option. */
export function planned<Kind extends "file" | "global" | "fetch">(
  options: Options,
  kind: Kind,
): Options[Kind][] {
  return (options.sources ?? [kind]).flatMap((entry) => {
    const [listed, value = options[kind]] = typeof entry === "string" ? [entry] : entry;
    return listed === kind && value !== false ? [value as Options[Kind]] : [];
  });
}

/** The config files that the options name. */
export const namedFiles = (options: Options): string[] =>
  [...planned(options, "file"), options.server].filter((file) => typeof file === "string");
