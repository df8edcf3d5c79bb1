import { resolve } from "node:path";
import { ConfigError, type ConfigIssue, isScalar, isTree, type Tree } from "@signalconf/core";
import {
  checkEnv,
  type DeclaredVariable,
  definitionOf,
  envFiles,
  envFolder,
  lossWarnings,
  type Options,
  readEnvironment,
  requireVariables,
  readOptions,
  usableOptions,
} from "@signalconf/node";
import type { ConfigEnv, ResolvedConfig, UserConfig, ViteDevServer } from "vite";
import { showFailedRestart, takeFailedRestarts } from "../dev/failed-restart.ts";
import { envDeclaration } from "../generate/dts/dts-env.ts";
import { writeDeclarations } from "../generate/dts/dts-file.ts";
import { literal } from "../generate/literal.ts";
import { aliases } from "../project/project.ts";

const SOURCE = "the env option";
const REGION = "import.meta.env";

/** Vite sets these itself, some of them only for each environment. */
const BUILT_IN = ["BASE_URL", "MODE", "DEV", "PROD", "SSR"];

const isJson = (value: unknown): boolean =>
  isTree(value) ? Object.values(value).every(isJson) : value === undefined || isScalar(value);

/** The variables that go into `import.meta.env`. Throws if one of them must not, or cannot. */
function exposedOf(
  declared: DeclaredVariable[],
  values: Tree,
  publicKeys: readonly string[],
  prefixes: string[],
): DeclaredVariable[] {
  const issues: ConfigIssue[] = [];
  const refuse = (path: string, message: string): unknown => issues.push({ path, message, source: SOURCE });
  for (const key of publicKeys)
    if (!declared.some(({ name }) => name === key))
      refuse(key, "is in publicKeys but not declared: add it to env");
  const exposed = declared.filter(({ name, isServerOnly, sensitive }) => {
    const isPublic = !isServerOnly || publicKeys.includes(name);
    const prefix = prefixes.find((each) => name.startsWith(each));
    if (prefix && (sensitive.length > 0 || !isPublic))
      refuse(name, `must stay on the server, but Vite hands names with ${prefix} to browsers: rename it`);
    else if (isPublic && sensitive.length > 0)
      refuse(name, "is sensitive, so it cannot be public: make it a server variable, outside publicKeys");
    else if (isPublic && !isJson(values[name]))
      refuse(name, "expected its schema to give JSON data, which is all that import.meta.env can hold");
    return isPublic && !BUILT_IN.includes(name);
  });
  if (issues.length > 0) throw new ConfigError("usage", issues);
  return exposed;
}

export interface EnvOption {
  /** Checks the variables. `define` is the one way into HTML too, which Vite fills from a copy of its env. */
  config: (user: UserConfig, command: ConfigEnv) => Pick<UserConfig, "define" | "envDir">;
  configResolved: (config: ResolvedConfig) => void;
  configureServer: (server: ViteDevServer) => void;
}

/** The `env` and `envDir` options of one instance of the plugin. A framework's `projectRoot` may lie above Vite's root. */
export function envOption(inline: Options, projectRoot?: string): EnvOption {
  let finish: EnvOption["configResolved"] | undefined;
  let root: string;

  function check(user: UserConfig, { mode: given, isPreview }: ConfigEnv): ReturnType<EnvOption["config"]> {
    const [options] = readOptions(inline, root);
    const { env, publicKeys = [], dts = "signalconf.d.ts" } = options;
    const viteFolder = user.envDir === false ? false : resolve(root, user.envDir ?? ".");
    const [ofProject] = projectRoot ? readOptions(inline, projectRoot) : [options];
    const envDir = envFolder(ofProject, projectRoot ?? root, viteFolder);
    // Vite is told, so that import.meta.env has the same variables. A folder of its own stays as it is.
    const told = user.envDir === undefined && ofProject.envDir !== undefined ? { envDir } : {};
    if (!env || isPreview) return told;
    const mode = user.mode ?? given;
    const prefixes = [user.envPrefix ?? "VITE_"].flat();
    const environment = readEnvironment(envDir ? envFiles(envDir, mode) : [], root);
    const PROD = process.env.NODE_ENV === "production";
    const reading = {
      runtimeEnv: [
        environment.variables,
        { BASE_URL: user.base ?? "/", MODE: mode, DEV: !PROD, PROD, SSR: false },
      ],
      origin: (name: string) => environment.origins.get(name),
    };
    const settings = usableOptions(definitionOf(env) ?? {});
    const { declared, values, issues } = checkEnv(env, reading, SOURCE, prefixes);
    const names = declared.map(({ name }) => name);
    if (!settings.skipValidation) requireVariables(environment, names);
    if (issues.length > 0 && !settings.skipValidation) {
      const error = new ConfigError("invalid", issues);
      settings.onValidationError?.(error);
      throw error;
    }
    const exposed = exposedOf(declared, values, publicKeys, prefixes);

    finish = (config) => {
      for (const warning of lossWarnings(environment, declared))
        config.logger.warnOnce(`[signalconf] ${warning}`);
      for (const { name } of exposed)
        if (values[name] === undefined) delete config.env[name];
        else config.env[name] = values[name];
      if (dts === false) return;
      try {
        writeDeclarations(resolve(root, dts), REGION, envDeclaration(exposed, values), aliases.add(REGION));
      } catch (error) {
        // A read-only checkout must still build.
        config.logger.warnOnce(`[signalconf] Cannot write ${dts}: ${String(error)}`);
      }
    };
    const set = exposed.filter(({ name }) => values[name] !== undefined);
    return {
      ...told,
      define: Object.fromEntries(set.map(({ name }) => [`import.meta.env.${name}`, literal(values[name])])),
    };
  }

  return {
    config(user, command) {
      root = resolve(user.root ?? ".");
      try {
        return check(user, command);
      } catch (error) {
        if (command.command === "serve") showFailedRestart(root, error);
        throw error;
      }
    },
    configResolved: (config) => finish?.(config),
    configureServer: (server) => takeFailedRestarts(root, server),
  };
}
