import { ID_PATTERN, type Request } from "../generate/module-id.ts";
import { aliases, type Project } from "../project/project.ts";
import type { Options } from "./rollup.ts";

/** The part of a Rollup plugin's context that we use. */
export interface LoadContext {
  addWatchFile: (file: string) => void;
  meta: { watchMode?: boolean; rolldownVersion?: string };
}

export interface SharedHooks {
  name: string;
  buildStart: () => void;
  resolveId: (specifier: string) => string | undefined;
  load: { filter: { id: RegExp }; handler: (this: LoadContext, id: string) => string | undefined };
}

/**
 * The hooks that Vite, Rollup and Rolldown share. The project is asked for late, once the bundler has told its root.
 * Not unplugin, which passes these three their own hooks unchanged and takes longer to load than we do to run.
 */
export function sharedHooks(
  options: Options,
  project: () => Project,
  load: (request: Request, context: LoadContext) => string,
): SharedHooks {
  if (options.importPath) aliases.add(options.importPath);
  return {
    name: "signalconf",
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
