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
