import type { Options } from "@signalconf/node";
import { type Request, toId } from "../generate/module-id.ts";
import type { Host, Target } from "../inputs/host.ts";
import { buildModule } from "../project/build-module.ts";
import { createProject, type Project } from "../project/project.ts";

/** What differs between bundlers. `Context` is what the bundler hands to the hook that loads a module. */
export interface Bundler<Context> {
  host: Host;
  /** Where the module that is being loaded will run. */
  target: (context: Context) => Target;
  /** Makes an edit of any of these files load the module again. Some of them may not exist yet. */
  watch: (files: string[], context: Context) => void;
  /** Takes the place of `buildModule`. */
  generate?: (project: Project, request: Request, target: Target) => string;
}

/** One use of the plugin, with the steps that are the same in every bundler. */
export interface Instance<Context> {
  /** Comes before any other step. Most bundlers tell their root only after the plugin is made. */
  open: (bundler: Bundler<Context>) => Project;
  project: () => Project;
  /** Starts a build, with the files as they are now. */
  start: () => void;
  resolveId: (specifier: string) => string | undefined;
  /** The code of a generated module, or nothing if the id is not one of this instance. */
  load: (id: string, context: Context) => string | undefined;
  /** The ids of the modules that have been loaded. */
  loaded: ReadonlySet<string>;
}

export function createInstance<Context>(
  options: Options,
  onOpen: (project: Project) => void,
): Instance<Context> {
  let bundler: Bundler<Context>;
  let project: Project;
  const loaded = new Set<string>();
  return {
    loaded,
    project: () => project,
    open(given) {
      bundler = given;
      project = createProject(options, bundler.host);
      onOpen(project);
      return project;
    },
    start() {
      project.forget();
      project.writeTypes();
    },
    resolveId: (specifier) => project.resolveId(specifier),
    load(id, context) {
      const request = project.requestOf(id);
      if (!request) return undefined;
      // First, so that mending a broken file starts the next build.
      bundler.watch(project.files(request.search), context);
      loaded.add(toId(request));
      const { generate = buildModule } = bundler;
      return generate(project, request, bundler.target(context));
    },
  };
}
