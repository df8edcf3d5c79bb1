import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { isModule } from "../formats/hidden-files.ts";
import { candidates, isFile } from "../formats/config-file.ts";

/** Where a folder may keep the config of this name, the preferred file first. `suffix` is `".server"` or nothing. */
export function usualFiles(folder: string, name: string, suffix: string): string[] {
  // The bare name comes last, since app.ts may well be the app itself.
  const bases =
    name === "config"
      ? [name, `.config/${name}`]
      : [`${name}.config`, `.config/${name}`, `.config/${name}.config`, name];
  return bases.flatMap((base) => candidates(folder, base + suffix));
}

/** Those of `usualFiles` that `chosen` hides. A file of the bare name, such as app.ts, may be anything else. */
export function rivalFiles(chosen: string, folder: string, name: string, suffix: string): string[] {
  const bare = name === "config" ? [] : candidates(folder, name + suffix);
  return usualFiles(folder, name, suffix).filter(
    (path) => !bare.includes(path) || (bare.includes(chosen) && !isModule(path)),
  );
}

/** Where other tools look for the config of this name, and we do not. */
export const indexFiles = (folder: string, name: string): string[] =>
  candidates(folder, name === "config" ? "config/index" : `${name}.config/index`);

/** The files that a path may mean: itself, itself with an extension, or the config of that folder. */
export const filesAt = (path: string, name: string, suffix: string): string[] =>
  isFile(path) ? [path] : [path, ...candidates(dirname(path), path), ...usualFiles(path, name, suffix)];

/** The files that an entry of `extends` in the file `from` may mean, the preferred one first. */
export function extendedFiles(specifier: string, from: string, name: string, suffix: string): string[] {
  const local = filesAt(resolve(dirname(from), specifier), name, suffix);
  if (/^\.\.?([/\\]|$)/.test(specifier) || isAbsolute(specifier) || local.some(isFile)) return local;
  // pnpm keeps a package's dependencies beside its real folder.
  const { resolve: resolver } = createRequire(realpathSync(from));
  const installed = (resolver.paths(specifier) ?? [])
    .map((folder) => filesAt(join(folder, specifier), name, suffix).find(isFile))
    .find(Boolean);
  if (installed) return [installed];
  try {
    return [resolver(specifier)].filter(isAbsolute);
  } catch {
    return local;
  }
}
