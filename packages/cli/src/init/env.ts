import { readdirSync } from "node:fs";
import { join } from "node:path";
import { kindOf, mergeTrees, nest, parseUnknown, pathsNamed, type Tree, valueAt } from "@signalconf/core";
import { isFile, parseDotenv, readText } from "@signalconf/node";

export interface Offer {
  values: Tree;
  /** The key that each variable becomes. */
  keys: Record<string, string>;
  /** Prefixed variables that cannot become a default. */
  left: string[];
}

const camelCase = (name: string): string =>
  /[a-z]/.test(name)
    ? name
    : name.toLowerCase().replace(/_+(.)/g, (_, letter: string) => letter.toUpperCase());

/** The defaults that the prefixed variables of `.env` would make. Other files hold one mode's or one machine's values. */
export function offerFromEnv(folder: string, prefixes: string[]): Offer {
  const read = (file: string): ReturnType<typeof parseDotenv> =>
    isFile(join(folder, file)) ? parseDotenv(readText(join(folder, file), file)!, file) : [];
  const assigned = new Map(read(".env").map((assignment) => [assignment.name, assignment]));
  const offer: Offer = { values: {}, keys: {}, left: [] };
  const others =
    assigned.size > 0
      ? readdirSync(folder)
          .filter((file) => /^\.env\.(local|development|production|staging|test)\b/.test(file))
          .flatMap(read)
      : [];
  const taken: [name: string, path: string[]][] = [];

  for (const { name: variable, value: text, warning } of assigned.values()) {
    const prefix = prefixes.find((each) => each && variable.startsWith(each));
    if (!prefix) continue;
    const name = variable.slice(prefix.length);
    const path = name.split(/\.|__/).map(camelCase);
    const parsed = parseUnknown(text);
    // A default fixes its key's type, which the value of every other mode must then fit.
    const fits = others.every(
      (other) => other.name !== variable || kindOf(parseUnknown(other.value)) === kindOf(parsed),
    );
    const value = fits && parsed !== null ? parsed : text;
    const values = mergeTrees(offer.values, nest(path, value) as Tree);
    const staysSet = [...taken, [name, path] as const].every(
      ([each, its]) => JSON.stringify(pathsNamed(values, each)) === JSON.stringify([its]),
    );
    // A `$` may bring in a variable with no prefix.
    if (warning || text.includes("$") || !staysSet || valueAt(offer.values, path) !== undefined) {
      offer.left.push(variable);
      continue;
    }
    taken.push([name, path]);
    offer.values = values;
    offer.keys[variable] = path.join(".");
  }
  return offer;
}
