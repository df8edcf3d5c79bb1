import type { Options } from "@signalconf/node";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { ID_PATTERN, importPattern } from "../generate/module-id.ts";
import { aliases } from "../project/project.ts";
import { createInstance, type Instance } from "./instance.ts";

export const NAME = "signalconf";

/** Tools that an app may not have. Their files declare the parts that we use, in place of the tools' own types. */
type Undeclared = "rollup" | "rolldown" | "webpack" | "rspack" | "rsbuild" | "esbuild" | "farm";

/** A tool's own hooks, laid over the universal ones. `undefined` turns one of those off. */
export type ToolHooks = Partial<Omit<UnpluginOptions, Undeclared> & Record<Undeclared, object>>;

/** What an entry gives the factory. It brings its tool's hooks along, so that no tool loads the code of another. */
export interface Definition<Context = unknown> {
  options: Options;
  hooks: (instance: Instance<Context>) => ToolHooks;
  /** unplugin's adapter for Farm reads from here which imports to ask `resolveId` about. */
  filters?: string[];
}

const unplugin = createUnplugin<Definition, false>(({ options, hooks }) => {
  // With a filter, a build does not call into JavaScript for every import of the app. The alias is known only later.
  const imports = { id: /./ };
  const instance = createInstance(options, ({ importPath }) => {
    imports.id = new RegExp(importPattern(importPath));
  });
  return {
    name: NAME,
    buildStart: instance.start,
    resolveId: { filter: imports, handler: instance.resolveId },
    load: {
      filter: { id: ID_PATTERN },
      handler(id) {
        return instance.load(id, this);
      },
    },
    // `ToolHooks` is looser than unplugin's type only in the undeclared tools.
    ...(hooks(instance) as Partial<UnpluginOptions>),
  };
});

/** Instances share one types file, so each must know the others' aliases before the first of them builds. */
export function reserveAlias({ importPath }: Options): void {
  if (importPath) aliases.add(importPath);
}

/** The plugin for one tool, as the type that its entry publishes. */
export function createPlugin<Plugin, Context>(
  tool: Undeclared | "vite",
  definition: Definition<Context>,
): Plugin {
  reserveAlias(definition.options);
  // Only the tool's file knows the context that its tool passes, and the shape of its plugins.
  return unplugin[tool](definition as Definition) as Plugin;
}
