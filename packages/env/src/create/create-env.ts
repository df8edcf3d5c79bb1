import { ConfigError, type ConfigIssue, matchesGlobs, toSnapshot, type Tree } from "@signalconf/core";
import { processEnv, runsOnServer } from "../fields/platform.ts";
import { checkEntries, type Reading, sourcesOf } from "./check.ts";
import { DEFINITION, DERIVED, entriesOf, LISTENER, type Listener } from "./definition.ts";
import type { Entry } from "./entries.ts";
import { usableOptions } from "./options.ts";
import type { Checked, Env, EnvDefinition } from "./types.ts";

const misuse = (path: string, message: string): ConfigError =>
  new ConfigError("usage", [{ path, message, source: "" }]);

/** Bundlers fill in only the variables that code spells out, so one that a list forgets is silently unset. */
function unlisted(entries: Entry[], reading: Reading): ConfigIssue[] {
  const isWhole = (source: Tree): boolean =>
    source === processEnv() || ("BASE_URL" in source && "SSR" in source);
  return entries
    .filter(
      ({ name, runtimeEnv = reading.runtimeEnv }) =>
        !sourcesOf(runtimeEnv).some((source) => isWhole(source) || name in source),
    )
    .map(({ name }) => ({ path: name, message: `is not in runtimeEnv   add ${name} to it`, source: "" }));
}

/** Tools probe objects for `then`, `__esModule` and the like, so only names in capitals count as variables. */
const refuseUndeclared = (env: Tree, entries: Entry[]): Tree =>
  new Proxy(env, {
    get(target, name) {
      if (
        typeof name === "string" &&
        /^[A-Z][A-Z\d_]+$/.test(name) &&
        !entries.some((entry) => entry.name === name)
      )
        throw misuse(name, "is not declared: add it to server, client or shared");
      return target[name as string];
    },
  });

export function buildEnv(
  definition: EnvDefinition,
  entries: Entry[],
  reading: Reading,
  listener?: Listener,
): Tree {
  const settings = usableOptions(definition);
  const { isServer = runsOnServer(), strict } = settings;
  // A function, so that no way of printing the result shows the sources.
  const withDefinition = <Target>(target: Target): Target =>
    Object.defineProperty(target, DEFINITION, { value: () => definition });
  const readable = entries.filter((entry) => isServer || !entry.isServerOnly);
  const unchecked = readable.filter((entry) => !entry.result);
  const { values, issues, derived } = checkEntries(unchecked, reading);
  if (strict) issues.unshift(...unlisted(unchecked, reading));
  listener?.(definition, issues.length > 0);
  if (issues[0] && !settings.skipValidation && !listener) {
    const error = withDefinition(new ConfigError("invalid", issues));
    settings.onValidationError?.(error);
    throw error;
  }

  const included = [...readable, ...derived];
  const all = Object.fromEntries(included.map(({ name, result }) => [name, (result ?? values)[name]]));
  const isSensitive = matchesGlobs(included.flatMap((entry) => entry.sensitive));
  const env: Tree = Object.defineProperties(
    {},
    Object.getOwnPropertyDescriptors(toSnapshot(all, undefined, isSensitive)),
  );
  // Not enumerable, so that logging, spreading and serialising never trip over them.
  for (const { name, isServerOnly } of entries)
    if (isServerOnly && !isServer)
      Object.defineProperty(env, name, {
        get() {
          settings.onInvalidAccess?.(name);
          throw misuse(
            name,
            "is a server variable, and a browser cannot read it: use it in server code, or declare it in client",
          );
        },
      });
  Object.defineProperty(env, DERIVED, { value: () => included.filter(({ isDerived }) => isDerived) });
  Object.freeze(withDefinition(env));
  return strict ? refuseUndeclared(env, [...entries, ...derived]) : env;
}

export const fromDefinition = (
  definition: EnvDefinition,
  caller: string,
  fallback: Reading["runtimeEnv"] = processEnv(),
): Tree =>
  buildEnv(
    definition,
    entriesOf(definition, caller),
    { runtimeEnv: definition.runtimeEnv ?? fallback },
    (globalThis as { [LISTENER]?: Listener })[LISTENER],
  );

/** Converts and checks environment variables, and gives them frozen and typed. One error lists every issue. */
export const createEnv = <const Definition extends EnvDefinition>(
  definition: Definition & Checked<Definition>,
): Env<Definition> => fromDefinition(definition, "createEnv()") as Env<Definition>;

/** `createEnv` with the prefix `NEXT_PUBLIC_`. Next hands a browser only the variables that `runtimeEnv` spells out. */
export function createNextEnv<const Definition extends Omit<EnvDefinition, "clientPrefix">>(
  definition: Definition & Checked<Definition, "NEXT_PUBLIC_">,
): Env<Definition> {
  // Server variables need no such list, unless `strict` asks for one.
  const runtimeEnv = usableOptions(definition).strict
    ? definition.runtimeEnv
    : [processEnv(), ...sourcesOf(definition.runtimeEnv)];
  return fromDefinition(
    { clientPrefix: "NEXT_PUBLIC_", ...definition, runtimeEnv },
    "createNextEnv()",
  ) as Env<Definition>;
}
