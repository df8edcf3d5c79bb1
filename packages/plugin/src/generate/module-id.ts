import { sourceError } from "@signalconf/core";

export const FORMATS = [
  "awaited",
  "promise",
  "ref",
  "proxy",
  "raw",
  "store",
  "react",
  "vue",
  "html",
  "server",
] as const;

/** Users import the formats. These import `sharedStore`, or `snapshot` where the build knows the result. `schema` is the public part of the schema file. */
export type ModuleName = (typeof FORMATS)[number] | "sharedStore" | "snapshot" | "schema" | "builtFile";

/** What the browser's side of `signalconf/file/…` imports its file from. The module `builtFile` takes its place. */
export const FILE_IMPORT = "signalconf/internal/file";

/** The file that the same import reads in Node, whichever files the plugin's options name. */
export const FILE_SEARCH = "file=config.json&parse-json-values&unflat";

export interface Request {
  importPath: string;
  search: string;
  name: ModuleName;
}

export const ID_PATTERN: RegExp = /signalconf-virtual\/([\w-]+)\/(\w+)\.js$/;

/** Has no `\0` or `?` and ends in `.js`: anything else trips up one bundler or another. */
export const toId = ({ importPath, search, name }: Request): string =>
  `signalconf-virtual/${Buffer.from(`${importPath}?${search}`).toString("base64url")}/${name}.js`;

export function fromId(id: string): Request | undefined {
  const match = ID_PATTERN.exec(id);
  if (!match) return undefined;
  const [importPath, ...search] = Buffer.from(match[1]!, "base64url").toString().split("?");
  return { importPath: importPath!, search: search.join("?"), name: match[2] as ModuleName };
}

/** What an import such as `~config/ref?file=a.json` asks for, if it is ours. */
export function fromImport(
  specifier: string,
  importPath: string,
  otherAliases: Iterable<string> = [],
): Request | undefined {
  if (specifier === FILE_IMPORT) return { importPath, search: FILE_SEARCH, name: "builtFile" };
  const match =
    specifier.startsWith(importPath) &&
    /^(?:\/([^?]*))?(?:\?(.*))?$/s.exec(specifier.slice(importPath.length));
  if (!match) return undefined;
  const [, name = "awaited", search = ""] = match;
  if ((FORMATS as readonly string[]).includes(name)) return { importPath, search, name: name as ModuleName };
  // `~config/admin` may be the alias of a second instance of the plugin.
  if ([...otherAliases].some((other) => other.length > importPath.length && specifier.startsWith(other)))
    return undefined;
  throw sourceError(
    "usage",
    specifier,
    `expected one of ${FORMATS.map((format) => `${importPath}/${format}`).join(", ")}`,
  );
}

/** A regular expression, valid in Go and Rust too, for the specifiers that an instance may have to resolve. */
export const importPattern = (importPath: string): string =>
  `signalconf-virtual|^${FILE_IMPORT}$|^${importPath.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}`;
