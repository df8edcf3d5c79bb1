import { join } from "node:path";
import { envFiles } from "@signalconf/node";

/** What the plugin must know of the bundler that runs it. */
export interface Host {
  /** Told of each client build, for a framework that writes the final manifest itself. */
  onOutput?: (output: { folder: string; hashed?: string[] }) => void;
  root: string;
  /** Chooses the .env files. */
  mode?: string;
  /** Where the .env files are, or `false` to read none. */
  envDir: string | false;
  /** Gives the real environment, where the bundler has added its .env files to `process.env`. */
  variables?: () => Record<string, string | undefined>;
  /** The prefixes of the variables that this bundler exposes to client code. */
  prefixes: readonly string[];
  /** The folder that is served beside the app, if there is one. */
  publicDir?: string;
  /** The URL path under which that folder is served. Default `"/"`. */
  basePath?: string;
  /** The app's base, if that is a full URL, as for a CDN. */
  assetsUrl?: string;
  /** Where a framework moves the client's output after the bundler has written it. */
  finalFolder?: string;
  /** Whether pages may be rendered by components that never run in a browser. */
  serverComponents?: boolean;
  /** Rewrites what generated code imports: a virtual id, an entry of our package or the path of a file. */
  specifier?: (from: string) => string;
  /** Whether a framework's server answers for the document and the page, so that the dev server must not. */
  servesDocument?: boolean;
  /** Whether browsers get the document as plain JSON, however its file is written. */
  cleansDocument?: boolean;
  /** Where generated types go unless the `dts` option says. Default `"signalconf.d.ts"`. */
  dts?: string;
  /** Whether the `env` option works here. */
  definesEnv?: boolean;
  /** Variables with these prefixes are the framework's own, so fitting no key is no reason for a warning. */
  ownPrefixes?: readonly string[];
  warn: (message: string) => void;
}

/** Where one generated module will run. Its strings are JavaScript expressions. */
export type Target =
  | {
      runs: "browser";
      /** The absolute URL of the app's base. */
      base: string;
      /** The path of its chunk in the output folder. */
      chunk?: string;
      /** Whether the dev server pushes edits to it. */
      hot?: boolean;
      /** What it is instead if it finds itself in Node, for a bundler that cannot tell. */
      orServer?: Target;
      /** Whether the build may have rendered its page, with values that are not the deployed ones. */
      prerenders?: boolean;
    }
  | {
      runs: "server";
      /** The folders that may hold the deployed document. */
      folders: string;
      /** Our runtime function that gives the environment in place of `process.env`. It is told if that is for `~config/server`. */
      variables?: string;
      /** Our runtime function that may change the checks of a store. */
      checks?: string;
      /** Whether it runs in the process that builds it, and so shares that environment. */
      inProcess?: boolean;
      /** Whether it is known to be an ES module that may use top-level await. */
      awaits?: boolean;
      /** Whether SvelteKit or React Router runs it, which do so in their builds too. */
      prerenders?: boolean;
    };

/** The host of a bundler that has no conventions of its own: Vite's files, and no prefix but `CONFIG_`. */
export const plainHost = (root: string, mode: string = process.env.NODE_ENV || "production"): Host => ({
  root,
  mode,
  envDir: root,
  prefixes: [],
  publicDir: join(root, "public"),
  warn: (message) => console.warn(message),
});

/** The .env files of a build, in rising priority. */
export const envFilesOf = ({ envDir, mode }: Host): string[] =>
  envDir === false ? [] : envFiles(envDir, mode);

/** The path of a bundler's public path, which may be a full URL, with a slash at each end. */
export const basePathOf = (publicPath: string): string =>
  new URL(publicPath, "x://x/").pathname.replace(/\/?$/, "/");

/** What a bundler's public path tells of its host. */
export const baseOf = (publicPath: string): Pick<Host, "basePath" | "assetsUrl"> => ({
  basePath: basePathOf(publicPath),
  assetsUrl: /^(https?:)?\/\//i.test(publicPath) ? publicPath : undefined,
});
