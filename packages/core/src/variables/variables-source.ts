import { mergeTrees } from "../merge/defu.ts";
import { mergeSteps } from "../merge/merge-layers.ts";
import { warnOfUnknown } from "../options/unknown-options.ts";
import { copyAnswer } from "../sources/copy-answer.ts";
import type { LayerContext, Source } from "../sources/source.ts";
import { type NamedSource, publicSource } from "../sources/user-source.ts";
import { isEqual } from "../values/diff.ts";
import { once, printWarning } from "../values/error.ts";
import type { Segments } from "../values/path.ts";
import { indexPaths, nearestAbove, type PathIndex } from "../values/path-index.ts";
import type { Tree } from "../values/tree.ts";
import { type EnvEntry, type EnvReading, type KeysBelow, readVariables } from "./read-variables.ts";
import { describeVariable, type EnvRules } from "./rules.ts";
import { unsetKeys } from "./unset-keys.ts";

/** Options of `envSource`. */
export interface EnvSourceOptions {
  /** Variables with one of these prefixes set known keys. Default `"CONFIG_"`. */
  prefix?: string | readonly string[];
  /** Variables with one of these prefixes, such as `"VITE_"`, may also add keys. */
  openPrefix?: string | readonly string[];
}

export interface VariablesSource extends Source {
  /** What the last merge made of the variables. */
  reading?: () => EnvReading | undefined;
}

/** For a server's public and server-only stores, which read one environment. */
export const warnOnce: (message: string) => void = /* @__PURE__ */ once(printWarning);

/** The variable that sets `path`: the nearest at or above it, else the last below it. */
const entryFor = (entries: PathIndex<EnvEntry>, path: Segments): EnvEntry | undefined =>
  nearestAbove(entries, path) ?? entries(path)?.last;

function keysBelow({ below: layers, schemaTypes }: LayerContext): KeysBelow {
  const steps = mergeSteps(layers);
  const complete = (values: Tree): Tree => schemaTypes?.complete(values) ?? values;
  const unset = unsetKeys(layers.filter(({ untyped }) => !untyped));
  // The server-only file belongs to the defaults, so an object that it fills is not empty.
  const afterDefaults = steps.slice(
    Math.max(
      layers.findLastIndex(({ secret }) => secret),
      0,
    ),
  );
  return {
    below: complete(steps.at(-1) ?? {}),
    unset,
    stages: () =>
      (afterDefaults.length > 0 ? afterDefaults : [{}]).map((step) => mergeTrees(unset, complete(step))),
  };
}

/** A source of the variables that `read` gives. `warn` hears once of each that fits no key or holds a leftover. */
export function variablesSource(
  name: string,
  read: () => object | undefined,
  rules: EnvRules,
  warn: (message: string) => void = printWarning,
): VariablesSource {
  const warnOfNew = once(warn);
  let reading: EnvReading | undefined;
  let entries: PathIndex<EnvEntry> | undefined;
  let lastInputs: unknown;
  return {
    name,
    untyped: true,
    keepText: rules.keepText,
    keepDots: rules.keepDots,
    reading: () => reading,
    load: () => copyAnswer({ ...read() }, name),
    prepare(variables, context) {
      const { below, report } = context;
      // Reading needs every lower layer merged, which a change in a higher one must not pay for.
      const inputs = [variables, ...below.map(({ values, unset }) => [values, unset?.()])];
      if (!reading || reading.files.length > 0 || !isEqual(lastInputs, inputs)) {
        reading = readVariables(variables, keysBelow(context), rules);
        entries = undefined;
      }
      lastInputs = inputs;
      for (const issue of reading.issues) report(issue);
      for (const warning of [...reading.warnings, ...reading.leftovers]) warnOfNew(warning);
      return reading.values;
    },
    locate(path) {
      entries ??= indexPaths(reading?.entries ?? [], (entry) => entry.path);
      const entry = entryFor(entries, path);
      return entry && describeVariable(entry.variable, rules);
    },
  };
}

/** What a dotted global such as `process.env` or `window.__ENV__` holds now, in a page, a worker or Node. */
export function readGlobal(name: string): object | undefined {
  const keys = name.replace(/^(window|self|globalThis)\./, "").split(".");
  let value: object | undefined = globalThis;
  for (const key of keys) value = (value as Record<string, object> | undefined)?.[key];
  return value;
}

/** Reads environment variables (`process.env` by default) into the keys that earlier sources have. */
export function envSource(
  variables?: Readonly<Record<string, unknown>>,
  options: EnvSourceOptions = {},
): NamedSource<Record<string, unknown>> {
  warnOfUnknown("envSource()", options, { prefix: true, openPrefix: true });
  const { prefix = "CONFIG_", openPrefix = [] } = options;
  const open = [openPrefix].flat();
  const read = (): object | undefined => variables ?? readGlobal("process.env");
  return publicSource(() =>
    variablesSource("the environment", read, { known: [prefix].flat(), open, strip: open }),
  );
}
