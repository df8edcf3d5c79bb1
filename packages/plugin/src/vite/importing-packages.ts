import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile, statOf } from "@signalconf/node";

type Lists = "dependencies" | "peerDependencies" | "optionalDependencies" | "devDependencies";
type Manifest = Partial<Record<Lists, object>>;

const INSTALLED: Lists[] = ["dependencies", "peerDependencies", "optionalDependencies"];
const ALL: Lists[] = [...INSTALLED, "devDependencies"];

/** How much is read of a package that does not list signalconf, so that large ones do not slow the start. */
const GLANCE = { files: 40, bytes: 300_000 };
const WHOLE = { files: Infinity, bytes: Infinity };

function manifestOf(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))) as Manifest;
  } catch {
    // Vite reports a broken package where it is imported.
    return {};
  }
}

const listed = (manifest: Manifest, lists: Lists[]): string[] =>
  lists.flatMap((list) => Object.keys(manifest[list] ?? {}));

/** `folder` and those above it. */
const upFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];

function packageFolder(name: string, from: string): string | undefined {
  const found = upFrom(from)
    .map((folder) => join(folder, "node_modules", name))
    .find((folder) => existsSync(folder));
  return found && realpathSync.native(found);
}

/** The packages in an app's own node_modules, whether it lists them or not. */
function namesIn(folder: string): string[] {
  const names = (inner: string): string[] =>
    existsSync(inner)
      ? readdirSync(inner, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? [] : entry.name))
      : [];
  return names(folder)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@") ? names(join(folder, name)).map((inner) => `${name}/${inner}`) : name,
    );
}

/** Whether one of a package's scripts matches `pattern`. The shallowest are read first. */
function hasImport(root: string, pattern: RegExp, { files, bytes }: typeof GLANCE): boolean {
  const folders = [root];
  for (const folder of folders)
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && entry.name !== "node_modules") folders.push(path);
      if (!/(?<!\.d)\.(m?[jt]sx?|vue|svelte)$/.test(entry.name) || !isFile(path)) continue;
      if (files-- === 0) return false;
      const size = Number(statOf(path)!.size);
      if (size > bytes) continue;
      bytes -= size;
      if (pattern.test(readFileSync(path, "latin1"))) return true;
    }
  return false;
}

interface Package {
  names: Set<string>;
  /** The packages that depend on it. */
  users: Set<Package>;
  listsUs: boolean;
}

/** The names of the app's packages that have an import which matches `pattern`, and of those that depend on them. */
export function importingPackages(root: string, pattern: RegExp): string[] {
  const packages = new Map<string, Package>();
  function visit(name: string, from: string): Package | undefined {
    const folder = name === "signalconf" ? undefined : packageFolder(name, from);
    if (!folder || !isFile(join(folder, "package.json"))) return undefined;
    if (!packages.has(folder)) {
      const manifest = manifestOf(folder);
      const found: Package = {
        names: new Set(),
        users: new Set(),
        listsUs: listed(manifest, ALL).includes("signalconf"),
      };
      packages.set(folder, found);
      for (const dependency of listed(manifest, INSTALLED)) visit(dependency, folder)?.users.add(found);
    }
    packages.get(folder)!.names.add(name);
    return packages.get(folder);
  }

  const app = upFrom(root).find((folder) => isFile(join(folder, "package.json"))) ?? root;
  const own = new Set(listed(manifestOf(app), ALL).map((name) => visit(name, app)));
  const unlisted = namesIn(join(app, "node_modules")).map((name) => visit(name, app));
  for (const each of unlisted) if (each?.users.size === 0) own.add(each);

  const importing = new Set<Package>();
  for (const [folder, each] of packages)
    if ((each.listsUs || own.has(each)) && hasImport(folder, pattern, each.listsUs ? WHOLE : GLANCE))
      importing.add(each);
  for (const { users } of importing) for (const user of users) importing.add(user);
  return [...importing].flatMap(({ names }) => [...names]);
}
