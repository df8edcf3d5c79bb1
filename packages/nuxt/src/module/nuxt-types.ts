// The parts of Nuxt 3 and 4 and of Nitro 2 that the module uses, so that neither need be installed for its types.
import type { Options } from "@signalconf/node";
import type { ServiceOption } from "@signalconf/server";

/** The options of the plugin, and those that only Nuxt has. */
export interface ModuleOptions extends Options {
  /** The path of a file whose default export is a Standard Schema for Nuxt's own `runtimeConfig`. */
  runtimeConfigSchema?: string;
  /** With `rules`, the path of a file whose default export gives a request's context. Default `server/config-context.ts`. */
  context?: string;
  /** Mounts the write routes and the inspector in production. */
  service?: ServiceOption;
}

export interface Plugins {
  plugins?: unknown[];
}

export interface NitroConfig {
  plugins?: string[];
  imports?: false | { imports?: object[] };
  externals?: { inline?: unknown[] };
}

export interface Nitro {
  options: {
    dev: boolean;
    node: boolean;
    static?: boolean;
    output: { serverDir: string; publicDir: string };
  };
  hooks: {
    hook: <Name extends keyof NitroHooks>(name: Name, listener: NitroHooks[Name]) => unknown;
    callHook: (name: "rollup:reload") => unknown;
  };
}

interface NitroHooks {
  "rollup:before": (nitro: Nitro, config: Required<Plugins>) => unknown;
  "prerender:init": (prerenderer: Nitro) => unknown;
  compiled: () => unknown;
}

type References = Partial<Record<"references" | "nodeReferences" | "sharedReferences", object[]>>;

interface Hooks {
  "vite:extend": (context: { config: Plugins & { environments?: { ssr?: unknown } } }) => void;
  "vite:extendConfig": (config: Plugins, side: { isClient: boolean }) => void;
  "webpack:config": (configs: (Plugins & { name?: string })[]) => void;
  "rspack:config": Hooks["webpack:config"];
  "nitro:config": (config: NitroConfig) => void;
  "nitro:init": (nitro: Nitro) => void;
  "nitro:prepare:types": (types: References) => void;
  "prepare:types": (types: References) => void;
  "imports:extend": (imports: object[]) => void;
  "eslint:config:addons": (addons: object[]) => void;
  "build:before": () => unknown;
  listen: (server: unknown, listener: { url: string }) => void;
  close: () => void;
}

export interface Nuxt {
  options: {
    signalconf?: ModuleOptions;
    runtimeConfig: object;
    _prepare?: boolean;
    rootDir: string;
    srcDir: string;
    serverDir: string;
    buildDir: string;
    buildId?: string;
    builder?: unknown;
    dev: boolean;
    watch: unknown[];
    plugins: unknown[];
    app: { baseURL: string };
    dir: { public: string };
    vite: { mode?: string; envPrefix?: string | string[] };
    build: { templates: { filename: string; write: boolean; getContents: () => string }[] };
  };
  hook: <Name extends keyof Hooks>(name: Name, listener: Hooks[Name]) => unknown;
}
