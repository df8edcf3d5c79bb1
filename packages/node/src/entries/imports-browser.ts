// The sources behind `signalconf/<sources>/<format>` where there are no files.
import {
  type ConfigStore,
  createStore,
  fetchSource,
  mergeLayers,
  parseUnknown,
  readGlobal,
  type Source,
  toConfigStore,
  toSource,
  valueAt,
  variablesSource,
} from "@signalconf/core";

export { refOf } from "@signalconf/core";

export type ImportSources = Record<"file" | "global" | "fetch", () => Source[]>;

const environment = (): object => ({ ...readGlobal("process.env") });

/** Every variable under its own name, so that HOME never sets `home`. */
const everyVariable = (): Source => ({
  name: "process.env",
  untyped: true,
  load: () => ({ ...environment() }),
  prepare(variables, { below }) {
    const known = mergeLayers(below);
    return Object.fromEntries(
      Object.entries(variables).map(([name, text]) => [
        name,
        typeof text === "string" && valueAt(known, name.split(".")) == null ? parseUnknown(text) : text,
      ]),
    );
  },
});

const prefixed = (): object =>
  Object.fromEntries(Object.entries(environment()).filter(([name]) => name.startsWith("CONFIG_")));

export const sources: Omit<ImportSources, "file"> = {
  // A CONFIG_ variable that fits no key is there under its own name, so it needs no warning.
  global: () => [everyVariable(), variablesSource("process.env", prefixed, { known: ["CONFIG_"] }, () => {})],
  fetch: () => [toSource(fetchSource("config.json"), 0)],
};

export const importStore = (available: ImportSources, order: (keyof ImportSources)[]): ConfigStore =>
  toConfigStore(createStore(order.flatMap((name) => available[name]())));
