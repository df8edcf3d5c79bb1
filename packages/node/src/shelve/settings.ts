import { isError, isObject, parseDocument, sourceError } from "@signalconf/core";
import { decodeFile } from "../files/encoding.ts";
import { hasFiles } from "../files/file-stamp.ts";

/** Options of `shelveSource`. What is left out comes from Shelve's own files and variables. */
export interface ShelveOptions {
  project?: string;
  /** The team's slug. */
  slug?: string;
  environment?: string;
  /** The address of a Shelve that you host yourself. */
  url?: string;
  token?: string;
  /** Where to look for shelve.json and package.json. Default: the working folder. */
  cwd?: string;
  /** Milliseconds between loads. */
  interval?: number;
  /** Milliseconds for a load. Default 5,000. */
  timeout?: number;
}

/** The plugin's Shelve options. The token is not one of them, since options are written into the server bundle. */
export interface ShelveOption extends Omit<ShelveOptions, "token" | "cwd"> {
  /** `"build"` writes the values into the bundles. Default `"start"`: a server fetches them. */
  fetchAt?: "start" | "build";
}

export type Settings = Record<"project" | "slug" | "environment" | "url" | "token", string>;
export type Variables = Record<string, string | undefined>;

/** What a project's files say. It holds no token, so a server bundle may carry it. */
export interface ProjectSettings {
  /** From the project's own file, which outranks variables, as in Shelve's CLI. */
  own: Partial<Settings>;
  fallback: Partial<Settings>;
}

// Node's modules are asked for when needed, so that a server bundle builds for any runtime.
function read(...parts: string[]): string | undefined {
  const fs = process.getBuiltinModule("node:fs");
  const path = process.getBuiltinModule("node:path").join(...parts);
  const isFile = fs.existsSync(path) && fs.statSync(path).isFile();
  return isFile ? decodeFile(fs.readFileSync(path), path) : undefined;
}

function readJson(folder: string, ...names: string[]): Record<string, unknown> {
  for (const name of names) {
    const text = read(folder, name);
    if (!text?.trim()) continue;
    const values = parseDocument(text, name);
    if (isError(values) || !isObject(values))
      throw sourceError("malformed", `${name} in ${folder}`, "expected a JSON object");
    return values;
  }
  return {};
}

function readSettingsFile(folder: string): Partial<Settings> {
  const file = readJson(folder, "shelve.json", "shelve.config.json", ".shelverc.json");
  const fields = { project: file.project, slug: file.slug, url: file.url, environment: file.defaultEnv };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
}

function monorepoRoot(folder: string): string | undefined {
  const marked = ["pnpm-workspace.yaml", "lerna.json"].some((name) => read(folder, name) !== undefined);
  if (marked || readJson(folder, "package.json").workspaces) return folder;
  const parent = process.getBuiltinModule("node:path").dirname(folder);
  return parent === folder ? undefined : monorepoRoot(parent);
}

export function readProjectSettings(cwd = "."): ProjectSettings {
  const folder = process.getBuiltinModule("node:path").resolve(cwd);
  const root = monorepoRoot(folder);
  const project = readJson(folder, "package.json").name as string | undefined;
  return { own: readSettingsFile(folder), fallback: { project, ...(root && readSettingsFile(root)) } };
}

/** What `shelve login` left, in its present file or else in its older one. */
function readLogin(variables: Variables): Partial<Settings> {
  if (!hasFiles()) return {};
  const home = variables.HOME || process.getBuiltinModule("node:os").homedir();
  const logins = [variables.XDG_CONFIG_HOME || `${home}/.config`, home].map((folder): Partial<Settings> => {
    const lines = (read(folder, ".shelve") ?? "").matchAll(/^\s*(token|url)\s*=\s*(["']?)(.*?)\2\s*$/gm);
    return Object.fromEntries([...lines].map(([, key, , value]) => [key!, value]));
  });
  // A login that keeps its token in the keychain still names its Shelve.
  return logins.find(({ token }) => token) ?? logins.find(({ url }) => url) ?? {};
}

const withoutSlash = (url: string): string => url.replace(/\/+$/, "");

export function resolveSettings(
  options: ShelveOptions,
  { own, fallback }: ProjectSettings,
  variables: Variables,
): Settings {
  const refuse = (message: string): never => {
    throw sourceError("usage", "Shelve", message);
  };
  const find = (key: keyof Settings, variable?: string): string | undefined => {
    const value = options[key] || own[key] || variable || fallback[key];
    return value === undefined || typeof value === "string" ? value : refuse(`expected ${key} to be text`);
  };
  const given = find("token", variables.SHELVE_TOKEN);
  const givenUrl = find("url", variables.SHELVE_URL);
  const login = given && givenUrl ? {} : readLogin(variables);
  const url = withoutSlash(givenUrl || login.url || "https://app.shelve.cloud");
  if (!/^https?:\/\/[^@?#\s]+$/i.test(url)) refuse("expected url to be a plain http or https address");
  if (login.token && login.url && withoutSlash(login.url).toLowerCase() !== url.toLowerCase())
    refuse(`the saved login is for another Shelve than ${url}: set SHELVE_TOKEN`);
  const token = (given ?? login.token)?.trim() || refuse("there is no token: set SHELVE_TOKEN");
  // fetch would refuse it too, in a message that quotes it.
  if (/[^!-~]/.test(token)) refuse("the token holds a space or a special character: copy it again");
  return {
    url,
    token,
    project:
      find("project", variables.SHELVE_PROJECT) ||
      refuse("there is no project: set SHELVE_PROJECT, or project in shelve.json"),
    slug:
      find("slug", variables.SHELVE_TEAM || variables.SHELVE_TEAM_SLUG) ||
      refuse("there is no team: set SHELVE_TEAM_SLUG, or slug in shelve.json"),
    environment:
      options.environment ||
      variables.SHELVE_ENV ||
      find("environment", variables.SHELVE_DEFAULT_ENV) ||
      (variables.NODE_ENV === "production" ? "production" : "development"),
  };
}
