import { resolve } from "node:path";
import { ConfigError, type ConfigIssue, isArray, isObject, isScalar, isTree, type JsonSchema, type Tree } from "@signalconf/core";
import { checkEnv, type DeclaredVariable, definitionOf, envFiles, lossWarnings, type Options, readEnvironment, readOptions } from "@signalconf/node";
import type { ConfigEnv, ResolvedConfig, UserConfig } from "vite";
import { writeDeclarations } from "./dts.ts";
import { literal } from "./literal.ts";
import { aliases } from "./project.ts";

const SOURCE = "the env option";
const REGION = "import.meta.env";

/** Vite sets these itself, some of them only for each environment. */
const BUILT_IN = ["BASE_URL", "MODE", "DEV", "PROD", "SSR"];

const isJson = (value: unknown): boolean =>
  isTree(value) ? Object.values(value).every(isJson) : value === undefined || isScalar(value);

const union = (types: string[]): string => [...new Set(types)].join(" | ") || "unknown";

/** The type that a JSON Schema states, or where it states none, that of the value. */
function typeOf(schema: JsonSchema | boolean | undefined, value?: unknown): string {
  const json = typeof schema === "object" ? schema : {};
  const values = json.enum ?? ("const" in json ? [json.const] : undefined);
  if (values) return union(values.map(literal));
  const parts = json.anyOf ?? json.oneOf;
  if (parts) return union(parts.map((part) => typeOf(part)));
  const kinds = json.type ?? (value == null ? [] : isArray(value) ? "array" : typeof value);
  return union(
    [kinds].flat().map((kind) => {
      if (kind === "array") return `(${typeOf(json.items, isArray(value) ? value[0] : undefined)})[]`;
      if (kind !== "object") return kind === "integer" ? "number" : kind;
      const inner = isObject(value) ? value : {};
      if (json.type && !json.properties) return `Record<string, ${typeOf(json.additionalProperties)}>`;
      const keys = Object.keys(json.properties ?? inner).map((key) => {
        const mark = json.properties && !json.required?.includes(key) ? "?" : "";
        return `${literal(key)}${mark}: ${typeOf(json.properties?.[key], inner[key])}`;
      });
      return `{ ${keys.join("; ")} }`;
    }),
  );
}

function declaration(exposed: DeclaredVariable[], values: Tree): string {
  const lines = exposed.map(
    ({ name, output, isOptional = values[name] === undefined }) =>
      `  readonly ${literal(name)}${isOptional ? "?" : ""}: ${typeOf(output, values[name])};\n`,
  );
  return `interface ImportMetaEnv {\n${lines.join("")}}\n`;
}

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
    if (prefix && (sensitive[0] || !isPublic))
      refuse(name, `must stay on the server, but Vite hands names with ${prefix} to browsers: rename it`);
    else if (isPublic && sensitive[0])
      refuse(name, "is sensitive, so it cannot be public: make it a server variable, outside publicKeys");
    else if (isPublic && !isJson(values[name]))
      refuse(name, "expected its schema to give JSON data, which is all that import.meta.env can hold");
    return isPublic && !BUILT_IN.includes(name);
  });
  if (issues[0]) throw new ConfigError("usage", issues);
  return exposed;
}

export interface EnvOption {
  /** Checks the variables. `define` is the one way into HTML too, which Vite fills from a copy of its env. */
  config: (user: UserConfig, command: ConfigEnv) => Pick<UserConfig, "define">;
  configResolved: (config: ResolvedConfig) => void;
}

/** The `env` option of one instance of the plugin. */
export function envOption(inline: Options): EnvOption {
  let finish: EnvOption["configResolved"] | undefined;
  return {
    configResolved: (config) => finish?.(config),
    config(user, { mode: given, isPreview }) {
      const root = resolve(user.root ?? ".");
      const [options] = readOptions(inline, root);
      // Options merge deeply, which would mix two schemas.
      const {
        env = options.env,
        publicKeys = options.publicKeys ?? [],
        dts = options.dts ?? "signalconf.d.ts",
      } = inline;
      if (!env || isPreview) return {};
      const mode = user.mode ?? given;
      const prefixes = [user.envPrefix ?? "VITE_"].flat();
      const environment = readEnvironment(
        user.envDir === false ? [] : envFiles(resolve(root, user.envDir ?? "."), mode),
        root,
      );
      const PROD = process.env.NODE_ENV === "production";
      const reading = {
        runtimeEnv: [
          environment.variables,
          { BASE_URL: user.base ?? "/", MODE: mode, DEV: !PROD, PROD, SSR: false },
        ],
        origin: (name: string) => environment.origins.get(name),
      };
      const found = definitionOf(env);
      const definition = found && { ...found, clientPrefix: found.clientPrefix ?? prefixes[0] };
      const { declared, values, issues } = checkEnv(definition ?? env, reading, SOURCE, prefixes);
      if (issues[0] && !definition?.skipValidation) {
        const error = new ConfigError("invalid", issues);
        definition?.onValidationError?.(error);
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
          writeDeclarations(resolve(root, dts), REGION, declaration(exposed, values), aliases.add(REGION));
        } catch (error) {
          // A read-only checkout must still build.
          config.logger.warnOnce(`[signalconf] Cannot write ${dts}: ${String(error)}`);
        }
      };
      const set = exposed.filter(({ name }) => values[name] !== undefined);
      return {
        define: Object.fromEntries(set.map(({ name }) => [`import.meta.env.${name}`, literal(values[name])])),
      };
    },
  };
}
