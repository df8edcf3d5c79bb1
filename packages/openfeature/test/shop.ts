import { createConfigStore } from "@signalconf/core";
import { onTestFinished, vi } from "vitest";
import { z } from "zod";

export const defaults = {
  title: "Shop",
  promo: false,
  checkout: { flow: "classic", steps: 3 },
  sizes: [10, 20],
  hosts: { "eu.example": { weight: 1 } },
  note: null,
};

export const staff = { name: "staff", when: { plan: "staff" }, values: { "checkout.flow": "staff" } };
/** `user-1` has the bucket 2090 under this name, and `josé` 3891. */
export const share = { name: "new-checkout", percent: 25, values: { promo: true } };

/** A store over a document, which `deploy` replaces. A promise or an error stands for a slow or a failed load. */
export function shop(first: object = { $rules: [staff, share] }, options: object = { context: {} }) {
  let document = first;
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  function load() {
    if (document instanceof Error) throw document;
    return document;
  }
  const store = createConfigStore({ sources: [defaults, { name: "document", load }], ...options });
  onTestFinished(() => {
    store.dispose();
    warn.mockRestore();
  });
  function deploy(next: object) {
    document = next;
    return store.refresh();
  }
  return { store, deploy };
}

/** An asynchronous schema that counts its runs, and computes `label` and `opened`. */
export function slowSchema() {
  const counted = { runs: 0 };
  const schema = z
    .looseObject({ checkout: z.object({ flow: z.string(), steps: z.number().max(5) }) })
    .transform((values) => ({ ...values, label: `${values.checkout.flow} checkout`, opened: new Date(0) }));
  async function validate(values: unknown) {
    counted.runs++;
    await new Promise((resolve) => setImmediate(resolve));
    return schema["~standard"].validate(values);
  }
  return { schema: { "~standard": { ...schema["~standard"], validate } }, counted };
}

/** The events that an SDK passes on, as "READY" or "CONFIGURATION_CHANGED a a.b". */
export function eventsOf({ OpenFeature, ProviderEvents }) {
  const events: string[] = [];
  for (const event of Object.values<string>(ProviderEvents))
    OpenFeature.addHandler(event, ({ flagsChanged = [] }) =>
      events.push([event.replace("PROVIDER_", ""), ...flagsChanged.toSorted()].join(" ")),
    );
  return events;
}

export async function reset({ OpenFeature }) {
  vi.useRealTimers();
  OpenFeature.clearHandlers();
  await OpenFeature.setContext({});
  await OpenFeature.clearProviders();
  OpenFeature.setLogger({ error() {}, warn() {}, info() {}, debug() {} });
}
