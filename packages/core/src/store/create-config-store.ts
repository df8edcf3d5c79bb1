import type { StandardSchemaV1 } from "@standard-schema/spec";
import { schemaCheck } from "../check/schema-check.ts";
import { describeSchema } from "../check/schema-facts.ts";
import { livePageSources } from "../documents/live-page.ts";
import { warnOfUnknown } from "../options/unknown-options.ts";
import { storedId } from "../rules/visitors/anonymous-id.ts";
import type { Context } from "../rules/visitors/context.ts";
import { renderedVisit } from "../rules/visitors/rendered-visit.ts";
import { withRules } from "../rules/rules-step.ts";
import { visitorSource } from "../rules/visitors/visitor-source.ts";
import { type ConfigSource, toSource } from "../sources/user-source.ts";
import { sourceError } from "../values/error.ts";
import { type ConfigStore, toConfigStore } from "./config-store.ts";
import { createStore } from "./create-store.ts";

/** Options of `createConfigStore`. */
export interface ConfigStoreOptions<Sources = readonly ConfigSource[]> {
  /** Merged left to right; the later wins. The first that has a key gives its type. */
  sources: Sources;
  /** Whether a malformed or invalid source fails the first load (default), or is left out with or without a warning. */
  onRuntimeError?: "throw" | "warn" | "ignore";
  /** Any Standard Schema. It checks every load, and the snapshot is its output. */
  schema?: StandardSchemaV1;
  /** Paths or globs whose values show as redacted when the config is printed or serialised, and in errors. */
  sensitive?: readonly string[];
  /** Turns rules on, and is what they are matched against until `setContext`. `{}` will do. */
  context?: Context;
  /** Whether a browser makes up an `id` for a context that has none, and keeps it in localStorage. Default `true`. */
  anonymousId?: boolean;
}

/** Creates a store from `sources`, typed by its schema, else by the first source or a type argument. */
export function createConfigStore<Schema extends StandardSchemaV1>(
  options: Omit<ConfigStoreOptions, "schema"> & { schema: Schema },
): ConfigStore<StandardSchemaV1.InferOutput<Schema>>;
export function createConfigStore<T extends object = Record<string, unknown>>(
  options: ConfigStoreOptions<readonly [ConfigSource<T>, ...ConfigSource[]]>,
): ConfigStore<T>;
export function createConfigStore<T extends object = Record<string, unknown>>(
  options: ConfigStoreOptions,
): ConfigStore<T>;
export function createConfigStore(options: ConfigStoreOptions): ConfigStore {
  warnOfUnknown("createConfigStore()", options, {
    sources: true,
    onRuntimeError: true,
    schema: true,
    sensitive: true,
    context: true,
    anonymousId: true,
  });
  if (!Array.isArray((options as Partial<ConfigStoreOptions> | undefined)?.sources))
    throw sourceError("usage", "createConfigStore()", "expected { sources: [...] }");
  const { onRuntimeError, sensitive, context, anonymousId = true } = options;
  const sources = options.sources.map(toSource);
  const schema =
    options.schema === undefined ? undefined : describeSchema(options.schema, "createConfigStore()");
  const hasSecrets = sensitive !== undefined || sources.some((source) => source.sensitive);
  const check = schema || hasSecrets ? schemaCheck({ schema, sensitive }) : undefined;
  const pageName = nameInPage(sources[0]?.url ?? Object.keys(options.sources[0] ?? {}).join());
  const all = [...sources, ...livePageSources(pageName)];
  const hasRules = context !== undefined;
  if (hasRules)
    all.push(
      visitorSource({
        context,
        anonymousId: anonymousId ? storedId : undefined,
        rendered: renderedVisit(pageName),
      }),
    );
  const store = createStore(all, { check: hasRules ? withRules(check) : check, onRuntimeError });
  return toConfigStore({ ...store, pageName });
}

/** Tells the stores of one page apart by their first source, which a server and its browsers have in common. */
function nameInPage(text: string): string {
  const hash = [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0);
  return `#${hash.toString(36)}`;
}
