import { diff } from "./changes.ts";
import { describeVariable, type EnvReading, type EnvRules, readEnv } from "./env-layer.ts";
import { printWarning } from "./error.ts";
import { mergeLayers } from "./merge.ts";
import { ownAnswer } from "./own.ts";
import type { Source } from "./source.ts";
import { type NamedSource, publicSource } from "./user-source.ts";

/** Options of `envSource`. */
export interface EnvSourceOptions {
  /** Variables with one of these prefixes set known keys. Default `"CONFIG_"`. */
  prefix?: string | readonly string[];
  /** Variables with one of these prefixes, such as `"VITE_"`, may also add keys. */
  openPrefix?: string | readonly string[];
}

export interface VariablesSource extends Source {
  /** What the last merge made of the variables. */
  reading?: EnvReading;
}

const printed = new Set<string>();

/** For a server's public and server-only stores, which read one environment. */
export function warnOnce(message: string): void {
  if (!printed.has(message)) printWarning(message);
  printed.add(message);
}

/** A source of the variables that `read` gives. `warn` hears of each one that fits no key, once. */
export function variablesSource(
  name: string,
  read: () => object | undefined,
  rules: EnvRules,
  warn: (message: string) => void = printWarning,
): VariablesSource {
  const warned = new Set<string>();
  let lastInputs: unknown;
  const source: VariablesSource = {
    name,
    untyped: true,
    keepText: rules.keepText,
    keepDots: rules.keepDots,
    load: () => ownAnswer({ ...read() }, name),
    modify(variables, below, sources, issues) {
      // Reading needs every lower layer merged, which a change in a higher one must not pay for.
      const inputs = [variables, ...below];
      if (source.reading?.files[0] || diff(lastInputs, inputs)) {
        const merged = mergeLayers(sources, below);
        source.reading = readEnv(variables, source.types?.(merged) ?? merged, rules);
      }
      lastInputs = inputs;
      const reading = source.reading!;
      issues.push(...reading.issues);
      for (const warning of reading.warnings) if (!warned.has(warning)) warn((warned.add(warning), warning));
      return reading.layer;
    },
    locate(path) {
      const related = source.reading?.entries.filter((entry) =>
        entry.path.every((key, index) => index >= path.length || key === `${path[index]}`),
      );
      const above = related
        ?.filter((entry) => entry.path.length <= path.length)
        .sort((a, b) => b.path.length - a.path.length);
      const entry = above?.[0] ?? related?.at(-1);
      return entry && describeVariable(entry.variable, rules);
    },
  };
  return source;
}

/** What a dotted global such as `process.env` or `window.__ENV__` holds now, in a page, a worker or Node. */
export const readGlobal = (name: string): object | undefined =>
  name
    .replace(/^(window|self|globalThis)\./, "")
    .split(".")
    .reduce<object | undefined>(
      (owner, key) => (owner as Record<string, object> | undefined)?.[key],
      globalThis,
    );

/** Reads environment variables (`process.env` by default) into the keys that earlier sources have. */
export function envSource(
  variables?: Readonly<Record<string, unknown>>,
  { prefix = "CONFIG_", openPrefix = [] }: EnvSourceOptions = {},
): NamedSource<Record<string, unknown>> {
  const open = [openPrefix].flat();
  const read = (): object | undefined => variables ?? readGlobal("process.env");
  return publicSource(() =>
    variablesSource("the environment", read, { known: [prefix].flat(), open, strip: open }),
  );
}
