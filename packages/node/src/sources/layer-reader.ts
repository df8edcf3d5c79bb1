import { realpathSync } from "node:fs";
import { basename, extname, join } from "node:path";
import {
  copyAnswer,
  isError,
  isObject,
  type Part,
  RULES,
  type Segments,
  sourceError,
  valueAt,
} from "@signalconf/core";
import { statOf } from "../files/file-stamp.ts";
import {
  displayName,
  type Format,
  formatOf,
  isFile,
  MODULE_EXTENSIONS,
  type ParsedFile,
  parseFile,
  withLines,
} from "../formats/config-file.ts";
import type { Doubt } from "../formats/doubts.ts";
import { keyDoubts } from "../formats/key-doubts.ts";
import type { ModuleContext } from "../formats/module-file.ts";
import { serverRulesError, withoutDirectives } from "../formats/module-values.ts";
import { checkOut, parseGitSource } from "./git-layer.ts";
import { extendedFiles, filesAt, usualFiles } from "./layer-paths.ts";

/** A file's own values, or one of its blocks. */
export interface FilePart extends Part {
  /** Set for JavaScript and TypeScript. */
  modulePath?: string;
  /** Where in the file it stands, such as `["$env", "staging"]`. */
  block: Segments;
  /** Its file, and how its values were typed there. These are dropped once the values are settled. */
  file?: ParsedFile;
  texts?: unknown;
  doubts?: Doubt[];
}

/** One load of one source. */
export interface Reading extends ModuleContext {
  root: string;
  name: string;
  isServer: boolean;
  git?: boolean;
  expand?: boolean;
  /** Takes every path that is read or looked for. */
  files: Set<string>;
  /** Takes the extended layers, lowest first. */
  extended: FilePart[];
  /** The real paths of the layers that are in `extended`, so that one that two files extend counts once. */
  seen: Set<string>;
}

/** The files that led to one, each by its real path and its name. */
type Chain = [path: string, name: string][];

const withoutPassword = (text: string): string => text.replace(/\/\/[^/\s]*@/g, "//");

/** The first of `paths` that exists. The creation of an earlier one would change that, so those are noted too. */
export const firstFile = (paths: string[], { files }: Reading): string | undefined =>
  paths.find((path) => (files.add(path), isFile(path)));

/** A file's own parts, lowest first. What it extends goes to `reading.extended`. Throws a `ConfigError`. */
export function readLayer(
  path: string,
  reading: Reading,
  { format = formatOf(path), field, above = [] }: { format?: Format; field?: string; above?: Chain } = {},
): FilePart[] {
  const name = displayName(reading.root, path);
  reading.files.add(path);
  const parsed = parseFile(path, name, format, reading);
  // A file that holds nothing has no part to carry its doubts.
  if (parsed.values === undefined) parsed.warn();
  const { locate } = parsed;
  const modulePath = MODULE_EXTENSIONS.includes(extname(path)) ? path : undefined;
  const chain: Chain = [...above, [realpathSync(path), name]];

  function partsOf(held: unknown, block: Segments): FilePart[] {
    // Finding a line loads a parser, which a file with no such block must not pay for.
    if (held === undefined) return [];
    const at = (...keys: string[]): string => locate([...block, ...keys]) ?? name;
    const values = copyAnswer(withoutDirectives(held), block.length ? at() : name, {
      allowsAnything: reading.isServer && modulePath !== undefined,
    });
    if (isError(values)) throw withLines(values, (inner) => locate([...block, ...inner]));
    if (!isObject(held)) return [];
    const dotted = Object.keys(values).find((key) => /^\$[^.]+\./.test(key));
    const remedy = dotted?.startsWith(`${RULES}.`) ? "write the whole list" : "nest it in its block";
    if (dotted) throw sourceError("malformed", at(dotted), `${dotted} cannot be a dotted key: ${remedy}`);
    if (reading.isServer && values[RULES] !== undefined) throw serverRulesError(at(RULES));

    for (const specifier of [held.extends ?? []].flat()) extend(specifier, at("extends"), chain, reading);
    const own: FilePart = {
      name,
      values,
      block,
      modulePath,
      file: parsed,
      texts: valueAt(parsed.texts, block),
      doubts: keyDoubts(held, values, reading.envName, (inner) => parsed.offsetOf?.([...block, ...inner])),
      locate: (inner) => locate([...block, ...inner]),
    };
    const { envName } = reading;
    if (!envName) return [own];
    const inner = (holder: unknown, ...keys: string[]): FilePart[] =>
      partsOf(entry(holder, keys.at(-1)!), [...block, ...keys]);
    const isReserved = ["env", "meta", "rules", "schema"].includes(envName);
    return [own, ...(isReserved ? [] : inner(held, `$${envName}`)), ...inner(held.$env, "$env", envName)];
  }

  return field ? partsOf(entry(parsed.values, field), [field]) : partsOf(parsed.values, []);
}

const entry = (holder: unknown, key: string): unknown =>
  isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;

function extend(specifier: unknown, source: string, chain: Chain, reading: Reading): void {
  if (typeof specifier !== "string" || !specifier)
    throw sourceError(
      "malformed",
      source,
      "expected `extends` to be a path or package name, or a list of them",
    );
  const trail = (last: string): string =>
    [...chain.map(([, name]) => name), withoutPassword(last)].join(" → ");
  const suffix = reading.isServer ? ".server" : "";
  const git = parseGitSource(specifier);
  let paths: string[];
  if (git) {
    if (!reading.git)
      throw sourceError(
        "usage",
        source,
        `a git source can run code, so it needs the option git: true (${trail(specifier)})`,
      );
    try {
      paths = filesAt(join(checkOut(git, reading.root), git.path), reading.name, suffix);
    } catch (error) {
      const { stderr, message } = error as Error & { stderr?: Buffer };
      const why = withoutPassword(stderr?.length ? stderr.toString() : message).split("\n")[0];
      const hint = /^[\da-f]{4,39}$/i.test(git.ref)
        ? ". Git cannot fetch a commit by a short hash: give all of it"
        : "";
      throw sourceError("unreachable", source, `cannot fetch the layer (${trail(specifier)}): ${why}${hint}`);
    }
  } else paths = extendedFiles(specifier, chain.at(-1)![0], reading.name, suffix);

  const path = firstFile(paths, reading);
  if (!path && paths[0] && statOf(paths[0])?.isFile() === false)
    throw sourceError(
      "absent",
      source,
      `cannot find the layer (${trail(specifier)}): that folder has no ${basename(usualFiles(paths[0], reading.name, suffix)[0]!, ".json")}.* file. Add one, or name its file in \`extends\``,
    );
  if (!path)
    throw sourceError(
      "absent",
      source,
      `cannot find the layer (${trail(specifier)}): create or install it, or correct \`extends\``,
    );
  const real = realpathSync(path);
  // Watchers skip node_modules, where a workspace package is only a link.
  reading.files.add(real);
  if (chain.some(([other]) => other === real))
    throw sourceError(
      "malformed",
      source,
      `the layers extend each other (${trail(displayName(reading.root, path))}): remove one \`extends\``,
    );
  if (reading.seen.has(real)) return;
  reading.seen.add(real);
  const parts = readLayer(path, reading, { above: chain });
  reading.extended.push(...parts);
}
