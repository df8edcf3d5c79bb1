import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { printWarning, sourceError } from "@signalconf/core";
import type { Options } from "@signalconf/node";
import { literal, pageName, type Project } from "@signalconf/plugin";
import type { Nuxt } from "./nuxt-types.ts";
import { RUNTIME, sharedKey } from "./templates.ts";

/** How an app with rules tells its visitors apart. */
export interface Visitors {
  /** The file whose default export gives a request's context. */
  contextFile?: string;
  anonymousId: boolean;
}

const OPTION = "the context option";
const EXTENSIONS = [".ts", ".js", ".mts", ".mjs"];

function findContextFile({ options }: Nuxt, given: unknown): string | undefined {
  if (given !== undefined && typeof given !== "string")
    throw sourceError(
      "usage",
      OPTION,
      "expected the path of a file whose default export is the function, since the built server imports it",
    );
  const path =
    given === undefined ? join(options.serverDir, "config-context") : resolve(options.rootDir, given);
  const endings = /\.[cm]?[jt]s$/.test(path) ? [""] : EXTENSIONS;
  const candidates = endings.map((ending) => (path + ending).replaceAll("\\", "/"));
  const found = candidates.find((candidate) => existsSync(candidate));
  if (!found && given !== undefined) throw sourceError("usage", OPTION, `expected a file at ${path}`);
  // Nitro follows the edits of a file that it has imported, but a new one takes a restart.
  if (!found && options.dev) options.watch.push(...candidates);
  return found;
}

/** Nothing where rules are off. `context` is the module's option. */
export function planVisitors(nuxt: Nuxt, { rules }: Options, context: unknown): Visitors | undefined {
  if (!rules && context !== undefined)
    throw sourceError("usage", OPTION, "only rules read a context: add `rules: true`");
  const contextFile = findContextFile(nuxt, context);
  const warnOfUnused = (reason: string): unknown =>
    contextFile &&
    printWarning(`${relative(nuxt.options.rootDir, contextFile)} is not used, since ${reason}`);
  if (!rules) {
    warnOfUnused("rules are off. Add `rules: true` to the module's options.");
    return undefined;
  }
  nuxt.hook("nitro:init", ({ options }) => {
    if (options.static && !options.dev)
      warnOfUnused("this build has no server. Call setContext() in the browser.");
  });
  return { contextFile, anonymousId: rules === true || rules.anonymousId !== false };
}

/** The lines of Nitro's plugin that start rules. The prerenderer has no visitors, so it goes without the app's function. */
export function visitorsCode(
  nuxt: Nuxt,
  { importPath }: Project,
  { contextFile, anonymousId }: Visitors,
  { prerenders, isStatic }: { prerenders: boolean; isStatic: boolean },
): { imports: string[]; call: string } {
  const imports = [
    `import { getRouteRules } from "nitropack/runtime";`,
    `import { startVisitors } from ${literal(RUNTIME)};`,
  ];
  const settings = {
    anonymousId,
    prerenders,
    servesContext: Boolean(contextFile) && !isStatic,
    pageName: pageName({ request: { importPath, search: "", name: "sharedStore" } }),
  };
  const fields = [`...${literal(settings)}`, "getRouteRules"];
  if (contextFile && !prerenders) {
    imports.push(`import contextOf from ${literal(contextFile)};`);
    fields.push(`given: { file: ${literal(relative(nuxt.options.rootDir, contextFile))}, contextOf }`);
  }
  return {
    imports,
    call: `startVisitors(nitroApp, ${sharedKey(nuxt, importPath)}, { ${fields.join(", ")} });`,
  };
}
