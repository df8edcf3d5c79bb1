import { fileURLToPath } from "node:url";
import type { Plugin, UserConfig } from "vite";
import { runsInVitest } from "./target.ts";

const ENV = "signalconf/env";
const IS_ENV = /^signalconf\/env$/;

type ResolveId = Extract<NonNullable<Plugin["resolveId"]>, { handler: unknown }>;

/** In dev, Vite leaves a package to Node without asking any plugin, unless an alias matches it. Vitest asks. */
export const serverEnvAlias = (command: string): UserConfig =>
  command === "serve" && !process.env.VITEST ? { resolve: { alias: { [ENV]: ENV } } } : {};

/** Lets `createViteEnv` in server code see `import.meta.env`, which a module that Node loads does not have. */
export function withServerEnv(plugin: Plugin): Plugin {
  // The factory gives the hook in this form, with one pattern.
  const { filter, handler } = plugin.resolveId as ResolveId & { filter: { id: RegExp } };
  const resolveId: ResolveId = {
    filter: {
      // The factory sets its pattern once it knows the alias.
      get id() {
        return [filter.id, IS_ENV];
      },
    },
    handler(id, ...rest) {
      if (id !== ENV) return handler.call(this, id, ...rest);
      const { environment } = this;
      if (environment.config.consumer !== "server" || runsInVitest(environment.getTopLevelConfig()))
        return null;
      return fileURLToPath(new URL("internal-vite-env.js", import.meta.url)).replaceAll("\\", "/");
    },
  };
  return Object.assign(plugin, { resolveId });
}
