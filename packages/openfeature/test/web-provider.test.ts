import * as sdk from "@openfeature/web-sdk";
import { beforeEach, expect, test } from "vitest";
import { webProvider } from "../src/index.ts";
import { eventsOf, reset, shop, slowSchema } from "./shop.ts";

const { OpenFeature } = sdk;
const client = OpenFeature.getClient();
const use = (store) => OpenFeature.setProviderAndWait(webProvider(store));
beforeEach(() => reset(sdk));

/** The flow and the promo, on which the store and the client must agree. */
function shown(store) {
  const values = [client.getStringValue("checkout.flow", ""), client.getBooleanValue("promo", false)];
  expect([store.get("checkout.flow"), store.get("promo")]).toEqual(values);
  return values;
}

test("the SDK's attributes lie over the app's, which an empty context leaves or brings back", async () => {
  const { store } = shop(undefined, { context: { id: "josé", plan: "staff" } });
  await use(store);
  expect(shown(store)).toEqual(["staff", false]);
  void OpenFeature.setContext({ targetingKey: "user-1" });
  expect(shown(store)).toEqual(["staff", true]);
  await OpenFeature.setContext({ plan: "free" });
  expect(shown(store)).toEqual(["classic", false]);
  await OpenFeature.clearContext();
  expect(shown(store)).toEqual(["staff", false]);
});

test("the SDK hears of a context that the app sets, and builds on it", async () => {
  const { store } = shop();
  await use(store);
  const events = eventsOf(sdk);
  await OpenFeature.setContext({ targetingKey: "user-1" });
  store.setContext({ plan: "staff" });
  expect(shown(store)).toEqual(["staff", false]);
  await OpenFeature.setContext({ targetingKey: "user-1" });
  expect(shown(store)).toEqual(["staff", true]);
  expect(events).toEqual([
    "READY",
    "CONTEXT_CHANGED",
    "CONFIGURATION_CHANGED checkout checkout.flow promo",
    "CONTEXT_CHANGED",
  ]);
});

test("a new reason is a change, even with the same value", async () => {
  const { store } = shop({ $rules: [{ name: "same", when: { plan: "staff" }, values: { title: "Shop" } }] });
  await use(store);
  const events = eventsOf(sdk);
  store.setContext({ plan: "staff" });
  expect(events).toEqual(["READY", "CONFIGURATION_CHANGED title"]);
});

test("a provider that takes another's place keeps the context, and closing takes it off the store", async () => {
  const { store } = shop(undefined, { context: { plan: "staff" } });
  await OpenFeature.setContext({ targetingKey: "user-1" });
  await use(store);
  await use(store);
  expect(shown(store)).toEqual(["staff", true]);
  await OpenFeature.close();
  expect(shown(store)).toEqual(["staff", false]);
});

test.for(["store", "fork"])(
  "a %s with an asynchronous schema reconciles, and the last context wins",
  async (kind) => {
    const root = shop(undefined, { context: {}, schema: slowSchema().schema }).store;
    const store = kind === "fork" ? root.withContext({ id: "user-1" }) : root;
    await use(store);
    const events = eventsOf(sdk);
    await OpenFeature.setContext({ plan: "staff" });
    expect(shown(store)).toEqual(["staff", kind === "fork"]);
    expect(events).toEqual(["READY", "RECONCILING", "CONTEXT_CHANGED"]);
    void OpenFeature.setContext({ plan: "staff", targetingKey: "josé" });
    await OpenFeature.setContext({ targetingKey: "user-1" });
    expect(shown(store)).toEqual(["classic", true]);
  },
);

test("a domain with a fork has a context of its own", async () => {
  const { store } = shop();
  await use(store);
  await OpenFeature.setProviderAndWait("preview", webProvider(store.withContext({})), { plan: "staff" });
  expect(OpenFeature.getClient("preview").getStringValue("checkout.flow", "")).toBe("staff");
  expect(shown(store)).toEqual(["classic", false]);
});

test("a new context does not make a failed store count as ready", async () => {
  const { store, deploy } = shop({ promo: "perhaps" });
  await expect(use(store)).rejects.toThrow(/promo/);
  await OpenFeature.setContext({ plan: "staff" });
  expect(client.providerStatus).toBe("ERROR");
  await deploy({ $rules: [{ name: "staff", when: { plan: "staff" }, values: { promo: true } }] });
  expect([client.providerStatus, ...shown(store)]).toEqual(["READY", "classic", true]);
});

test("an invalid context is an error, and leaves the store with the app's own", async () => {
  const { store } = shop();
  await use(store);
  await OpenFeature.setContext({ plan: "staff" });
  const events = eventsOf(sdk);
  await OpenFeature.setContext({ targetingKey: true });
  expect([store.get("checkout.flow"), events]).toEqual(["classic", ["READY", "RECONCILING", "ERROR"]]);
});
