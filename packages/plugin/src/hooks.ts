import type { Options } from "@signalconf/node";
import type { UnpluginBuildContext, UnpluginOptions } from "unplugin";
import { ID_PATTERN, type Request } from "./module-id.ts";
import { aliases, type Project } from "./project.ts";

/** The hooks that every bundler shares. The project is asked for late, once the bundler has told its root. */
export function sharedHooks(
  options: Options,
  project: () => Project,
  load: (request: Request, context: UnpluginBuildContext) => string,
): UnpluginOptions {
  if (options.importPath) aliases.add(options.importPath);
  return {
    name: "signalconf",
    enforce: "pre",
    buildStart() {
      project().forget();
      project().writeTypes();
    },
    resolveId: (specifier) => project().resolveId(specifier),
    load: {
      filter: { id: ID_PATTERN },
      handler(id) {
        const request = project().requestOf(id);
        return request && load(request, this);
      },
    },
  };
}
