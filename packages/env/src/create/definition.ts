import { ConfigError, type ConfigIssue, isObject, isSchema, type Tree } from "@signalconf/core";
import { type Entry, givenEntry, sectionEntries } from "./entries.ts";
import { checkOptions, isOption, type Refuse, usableOptions } from "./options.ts";
import type { EnvDefinition } from "./types.ts";

/** Holds a function that gives the definition, on a result and on the error of a failed check. */
export const DEFINITION: unique symbol = Symbol.for("signalconf.env");

/** Holds a function that gives the entries that transforms have added to a result. */
export const DERIVED: unique symbol = Symbol.for("signalconf.env.derived");

/** On `globalThis` while a command loads a module for its definitions, which may use another copy of this package. */
export const LISTENER: unique symbol = Symbol.for("signalconf.env.listener");

/** Hears of each definition. An invalid variable then ends nothing, so that the rest of the module runs. */
export type Listener = (definition: EnvDefinition, hasIssues: boolean) => void;

interface Holder {
  [DEFINITION]?: () => EnvDefinition;
  [DERIVED]?: () => Entry[];
}

const SIDES = ["server", "client", "shared"] as const;

export const heldDefinition = (value: unknown): EnvDefinition | undefined =>
  (value as Holder | null)?.[DEFINITION]?.();

const declaresVariables = (value: Tree): boolean =>
  [...SIDES, "extends"].some((key) => typeof value[key] === "object" || isSchema(value[key]));

/** The definition that `value` is, or that it is the result or the error of. */
export const definitionOf = (value: unknown): EnvDefinition | undefined =>
  heldDefinition(value) ??
  (isObject(value) && !isSchema(value) && declaresVariables(value) ? value : undefined);

interface Context {
  source: string;
  refuse: Refuse;
  /** The client prefixes of the definitions that lead here. */
  prefixes: string[];
}

/** Nothing says who may read a plain value, so its name decides. */
function plainEntries(values: Tree, { refuse, prefixes }: Context): Entry[] {
  return Object.entries(values).map(([name, value]) => {
    if (isSchema(value) || (isObject(value) && Object.values(value).some(isSchema)))
      refuse(name, "is in extends, which takes values: put schemas in server, client or shared");
    return givenEntry(name, value, !prefixes.some((prefix) => name.startsWith(prefix)));
  });
}

function inherited(base: unknown, context: Context): Entry[] {
  const held = heldDefinition(base);
  if (held) {
    const entries = collect(held, context).map((entry) => ({ ...entry, result: base as Tree }));
    return [...entries, ...((base as Holder)[DERIVED]?.() ?? [])];
  }
  // A copy, since in a browser the result of t3-env throws on a read of any name that it does not know.
  const copy = isObject(base) ? { ...base } : undefined;
  if (isSchema(copy ?? base)) {
    context.refuse(
      "extends",
      "expected a definition or values: put an object schema in server, client or shared",
    );
    return [];
  }
  const isPlain = copy && !declaresVariables(copy) && !Object.keys(copy).every(isOption);
  return isPlain ? plainEntries(copy, context) : collect(base as EnvDefinition, context);
}

function ownEntries(definition: EnvDefinition, refuse: Refuse): Entry[] {
  const { clientPrefix: prefix } = definition;
  const own = new Map<string, Entry>();
  for (const side of SIDES)
    for (const entry of sectionEntries(side, definition[side] ?? {}, refuse)) {
      const { name } = entry;
      if (own.has(name)) refuse(name, "is declared twice: keep it in one of server, client and shared");
      own.set(name, entry);
      if (side === "client" && (prefix === undefined || !name.startsWith(prefix)))
        refuse(
          name,
          prefix
            ? `is a client variable, so its name must start with ${prefix}`
            : "is a client variable: set clientPrefix",
        );
    }
  return [...own.values()];
}

function collect(definition: EnvDefinition, outer: Context): Entry[] {
  const { source, refuse } = outer;
  if (!checkOptions(definition, source, refuse)) return [];
  const { clientPrefix: prefix, emptyStringAsUndefined } = usableOptions(definition);
  const context = { ...outer, prefixes: prefix === undefined ? outer.prefixes : [...outer.prefixes, prefix] };
  const entries = new Map<string, Entry>();
  /** A new schema for a variable does not make its value any less secret. */
  function add(entry: Entry): void {
    const earlier = entries.get(entry.name)?.sensitive ?? [];
    entries.set(entry.name, { ...entry, sensitive: [...new Set([...entry.sensitive, ...earlier])] });
  }
  for (const base of definition.extends ?? []) {
    const found = inherited(base, context);
    const runtimeEnv = found.some(({ isGiven }) => !isGiven)
      ? (heldDefinition(base) ?? (base as EnvDefinition)).runtimeEnv
      : undefined;
    for (const entry of found) add({ ...entry, runtimeEnv: entry.runtimeEnv ?? runtimeEnv });
  }
  for (const entry of ownEntries(definition, refuse)) add(entry);
  for (const { name, isServerOnly } of entries.values())
    if (isServerOnly && prefix && name.startsWith(prefix))
      refuse(name, `is a server variable, but bundlers hand names with ${prefix} to browsers: rename it`);
  return [...entries.values()].map((entry) => ({
    ...entry,
    skipsEmpty: entry.skipsEmpty ?? emptyStringAsUndefined,
  }));
}

/** The variables of a definition and of all that it extends. Throws if it is not a valid one. */
export function entriesOf(definition: EnvDefinition, source: string): Entry[] {
  const issues: ConfigIssue[] = [];
  const refuse: Refuse = (path, message) => void issues.push({ path, message, source });
  const entries = collect(definition, { source, refuse, prefixes: [] });
  if (issues.length > 0) throw new ConfigError("usage", issues);
  return entries;
}
