import { resolve } from "node:path";
import { type Options, readOptions } from "@signalconf/node";
import type { EnvironmentOptions, UserConfig } from "vite";
import { FORMATS } from "../generate/module-id.ts";
import { importingPackages } from "./importing-packages.ts";

export interface PackageHooks {
  config: (user: UserConfig) => UserConfig;
  configEnvironment: (name: string, environment: EnvironmentOptions) => EnvironmentOptions;
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Lets the packages in node_modules import the alias, which neither the pre-bundler nor Node can resolve. */
export function packageHooks(inline: Options, projectRoot?: string): PackageHooks {
  let root: string;
  let alias: string;
  let inlined: RegExp[] | undefined;

  /** Vite tests these against a package's name, and Vitest against the path of a file. */
  function findInlined(): RegExp[] {
    const pattern = new RegExp(`\\b(?:from|import)\\s*\\(?\\s*["'\`]${escaped(alias)}["'\`/?]`);
    return importingPackages(root, pattern).map(
      (name) => new RegExp(`^${escaped(name)}(/|$)|/node_modules/${escaped(name)}/`),
    );
  }

  return {
    config(user) {
      root = projectRoot ?? resolve(user.root ?? ".");
      alias = readOptions(inline, root)[0].importPath ?? "~config";
      return {};
    },
    configEnvironment(name, { consumer = name === "client" ? "client" : "server" }) {
      // The import stays in the pre-bundled file, and so leads to the app's own store.
      const imports = [alias, ...FORMATS.map((format) => `${alias}/${format}`)];
      // Before Vite 8 the pre-bundler is esbuild, which needs the wildcard for a search string.
      const optimizeDeps = { exclude: [...imports, `${alias}?*`] };
      if (consumer === "client") return { optimizeDeps };
      inlined ??= findInlined();
      return inlined.length > 0 ? { optimizeDeps, resolve: { noExternal: inlined } } : { optimizeDeps };
    },
  };
}
