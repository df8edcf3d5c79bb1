import { type Environment, readEnvironment, type Variables } from "./environment.ts";

/** Where the `env` of a config module's function comes from. */
export interface ModuleEnvironment {
  /** The .env files, in rising priority. */
  files: string[];
  /** What messages name the files from. */
  root: string;
  /** Gives the real environment. Default: `process.env`. */
  real?: () => Variables;
}

/** The variables of one load. The .env files are read, and added to `paths`, only if a module asks. `names` takes each that it reads. */
export function moduleVariables(
  { files, root, real }: ModuleEnvironment,
  paths: Set<string>,
  names: Set<string>,
): () => Variables {
  let environment: Environment | undefined;
  return () => {
    for (const path of files) paths.add(path);
    environment ??= readEnvironment(files, root, real?.());
    return new Proxy(Object.freeze(environment.variables), {
      get(variables, name) {
        if (typeof name === "string" && !(name in Object.prototype)) names.add(name);
        return Reflect.get(variables, name) as unknown;
      },
    });
  };
}

/** Tells whether only a .env file sets a variable, and no module has taken it from its `env`, as `names` has it. */
export function onlyInFiles(
  { files, root, real }: ModuleEnvironment,
  names: Set<string>,
): (name: string) => boolean {
  let variables: Variables | undefined;
  return (name) => {
    if (names.has(name) || process.env[name] !== undefined || real?.()[name] !== undefined) return false;
    try {
      variables ??= readEnvironment(files, root, real?.()).variables;
    } catch {
      // A broken .env file is for its own readers to report.
      variables = {};
    }
    return Object.hasOwn(variables, name);
  };
}
