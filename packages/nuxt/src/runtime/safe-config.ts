import {
  type CheckedOptions,
  createCheckedEngine,
  describeSchema,
  type Engine,
  isObject,
  scriptText,
  type Tree,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { holdRequests, type NitroApp } from "./server.ts";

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
export function runtimeConfigEngine(
  schema: StandardSchemaV1,
  runtimeConfig: Tree,
  options: Pick<CheckedOptions, "onMissing" | "onRuntimeError">,
): Engine {
  const serverSchema = describeSchema(schema, "the default export of runtimeConfigSchema");
  // Nuxt's own keys would fail a strict schema.
  const entries = Object.entries(runtimeConfig).filter(
    ([key]) => key in serverSchema.types || !["app", "appSecret", "nitro"].includes(key),
  );
  const values = Object.fromEntries(entries);
  const load = (): Tree => (options.onMissing ? withoutEmpty(values) : values);
  return createCheckedEngine(
    [
      { name: "runtimeConfig", load: () => ({}) },
      { name: "runtimeConfig or its NUXT_ variable", secret: true, keepDots: true, load },
    ],
    { ...options, serverSchema, prefix: "NUXT_" },
  );
}

/** Nitro's plugin: stops the start on an invalid `runtimeConfig`, and hands the checked one to the renderer. */
export function startSafeConfig(nitroApp: NitroApp, key: symbol, engine: Engine): void {
  if (engine.state.status === "error") throw engine.state.error!;
  if (!engine.snapshot) holdRequests(nitroApp, engine.ready);
  Object.assign(globalThis, { [key]: engine });
  nitroApp.hooks.hook("render:html", ({ head }, { event }) => {
    // A page that the app did not render has no payload of ours.
    if (event.context.signalconfScripts !== undefined) return;
    const text = scriptText({ public: engine.snapshot!.public });
    head.push(`<script type="application/json" data-signalconf-runtime-config>${text}</script>`);
  });
}

interface WithPayload {
  payload: { safeRuntimeConfig?: Tree };
}

/** The renderer's plugin. Browsers get `public` alone. */
export function sendSafeConfig({ payload }: WithPayload, engine: Engine): void {
  payload.safeRuntimeConfig = { public: engine.snapshot!.public };
}

export const receivedSafeConfig = ({ payload }: WithPayload): Tree =>
  (payload.safeRuntimeConfig ??= JSON.parse(
    document.querySelector("[data-signalconf-runtime-config]")?.textContent ?? "{}",
  ) as Tree);
