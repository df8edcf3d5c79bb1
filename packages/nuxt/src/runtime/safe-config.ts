import {
  type Checks,
  type ConfigStoreOptions,
  createStore,
  describeSchema,
  isObject,
  schemaCheck,
  scriptText,
  type Source,
  type Store,
  type Tree,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type NitroApp, requireSnapshot } from "./server.ts";

/** The output type of a `runtimeConfigSchema`. */
export type SafeRuntimeConfig<Schema extends StandardSchemaV1> = Readonly<
  StandardSchemaV1.InferOutput<Schema>
>;

/** Nuxt declares a key that is supplied at deploy time as empty text. */
const withoutEmpty = (tree: Tree): Tree =>
  Object.fromEntries(
    Object.entries(tree)
      .filter(([, value]) => value !== "")
      .map(([key, value]) => [key, isObject(value) ? withoutEmpty(value) : value]),
  );

/** Checks Nuxt's `runtimeConfig` as server-only config, so that no message quotes a value. */
export function runtimeConfigSetup(
  schema: StandardSchemaV1,
  runtimeConfig: Tree,
  onMissing: Checks["onMissing"],
): { sources: Source[]; check: Store["check"] } {
  const serverSchema = describeSchema(schema, "the default export of runtimeConfigSchema");
  // Nuxt's own keys would fail a strict schema.
  const entries = Object.entries(runtimeConfig).filter(
    ([key]) => key in serverSchema.types || !["app", "appSecret", "nitro"].includes(key),
  );
  const values = Object.fromEntries(entries);
  const load = (): Tree => (onMissing ? withoutEmpty(values) : values);
  return {
    sources: [
      { name: "runtimeConfig", load: () => ({}) },
      { name: "runtimeConfig or its NUXT_ variable", secret: true, keepDots: true, load },
    ],
    check: schemaCheck({ serverSchema, onMissing, prefix: "NUXT_" }),
  };
}

export function runtimeConfigStore(
  schema: StandardSchemaV1,
  runtimeConfig: Tree,
  { onMissing, onRuntimeError }: Pick<Checks, "onMissing"> & Pick<ConfigStoreOptions, "onRuntimeError">,
): Store {
  const { sources, check } = runtimeConfigSetup(schema, runtimeConfig, onMissing);
  return createStore(sources, { check, onRuntimeError });
}

/** Nitro's plugin: stops the start on an invalid `runtimeConfig`, and hands the checked one to the renderer. */
export function startSafeConfig(nitroApp: NitroApp, key: symbol, store: Store): void {
  requireSnapshot(nitroApp, store);
  Object.assign(globalThis, { [key]: store });
  nitroApp.hooks.hook("render:html", ({ head }, { event }) => {
    // A page that the app did not render has no payload of ours.
    if (event.context.signalconfScripts !== undefined) return;
    const text = scriptText({ public: store.snapshot.peek()!.public });
    head.push(`<script type="application/json" data-signalconf-runtime-config>${text}</script>`);
  });
}

interface WithPayload {
  payload: { safeRuntimeConfig?: Tree };
}

/** The renderer's plugin. Browsers get `public` alone. */
export function sendSafeConfig({ payload }: WithPayload, store: Store): void {
  payload.safeRuntimeConfig = { public: store.snapshot.peek()!.public };
}

export const receivedSafeConfig = ({ payload }: WithPayload): Tree =>
  (payload.safeRuntimeConfig ??= JSON.parse(
    document.querySelector("[data-signalconf-runtime-config]")?.textContent ?? "{}",
  ) as Tree);
