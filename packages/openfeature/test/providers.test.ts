import * as server from "@openfeature/server-sdk";
import * as web from "@openfeature/web-sdk";
import { deferred } from "@signalconf/core";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { serverProvider, webProvider } from "../src/index.ts";
import { eventsOf, reset, share, shop, slowSchema, staff } from "./shop.ts";

describe.each([
  { name: "web", sdk: web, providerOf: webProvider },
  { name: "server", sdk: server, providerOf: serverProvider },
])("the $name provider", ({ sdk, providerOf }) => {
  const { OpenFeature } = sdk;
  const client = OpenFeature.getClient();
  const use = (store) => OpenFeature.setProviderAndWait(providerOf(store));
  beforeEach(() => reset(sdk));

  test.for([
    ["Boolean", "promo", true, false],
    ["String", "checkout.flow", "", "classic"],
    ["Number", "checkout.steps", 0, 3],
    ["Number", "sizes.1", 0, 20],
    ["Number", "hosts.eu.example.weight", 0, 1],
    ["Object", "checkout", {}, { flow: "classic", steps: 3 }],
    ["Object", "sizes", [], [10, 20]],
  ] as const)("reads the %s at %s", async ([type, flagKey, fallback, value]) => {
    await use(shop().store);
    expect(await client[`get${type}Details`](flagKey, fallback)).toEqual({
      flagKey,
      value,
      reason: "STATIC",
      flagMetadata: {},
    });
  });

  test.for([
    ...["titel", "", "title.length", "sizes.length", "constructor", "__proto__", "$rules", "note"].map(
      (key) => ["String", key, "mine", "FLAG_NOT_FOUND"],
    ),
    ["Object", "note", { mine: true }, "FLAG_NOT_FOUND"],
    ["String", "checkout.steps", "mine", "TYPE_MISMATCH"],
    ["Boolean", "title", true, "TYPE_MISMATCH"],
    ["Number", "sizes", 7, "TYPE_MISMATCH"],
    ["Object", "title", { mine: true }, "TYPE_MISMATCH"],
  ])("gives the caller's default for a %s at %j", async ([type, key, value, errorCode]) => {
    await use(shop().store);
    expect(await client[`get${type}Details`](key, value)).toMatchObject({
      value,
      errorCode,
      reason: "ERROR",
    });
  });

  test("names the rule that has set a flag, or a part of it", async () => {
    await use(shop().store);
    async function read(type: string, key: string) {
      const { value, reason, variant } = await client[`get${type}Details`](key, undefined);
      return [value, reason, variant];
    }
    await OpenFeature.setContext({ targetingKey: "user-1", id: "josé", plan: "staff" });
    expect(await read("Boolean", "promo")).toEqual([true, "SPLIT", "new-checkout"]);
    expect(await read("String", "checkout.flow")).toEqual(["staff", "TARGETING_MATCH", "staff"]);
    expect(await read("Object", "checkout")).toEqual([
      { flow: "staff", steps: 3 },
      "TARGETING_MATCH",
      "staff",
    ]);
    expect(await read("Number", "checkout.steps")).toEqual([3, "STATIC", undefined]);
    await OpenFeature.setContext({ targetingKey: "josé" });
    expect(await read("Boolean", "promo")).toEqual([false, "STATIC", undefined]);
    await OpenFeature.setContext({ targetingKey: "", id: "user-1" });
    expect(await read("Boolean", "promo")).toEqual([true, "SPLIT", "new-checkout"]);
  });

  test("keeps a fork's value above the rules, and names no rule for it", async () => {
    const { store } = shop();
    await use(store.fork({ checkout: { flow: "forked" } }));
    await OpenFeature.setContext({ targetingKey: "user-1", plan: "staff" });
    expect(await client.getStringDetails("checkout.flow", "")).toMatchObject({
      value: "forked",
      reason: "STATIC",
    });
    expect((await client.getObjectDetails("checkout", {})).reason).toBe("STATIC");
    expect([await client.getBooleanValue("promo", false), store.get("promo")]).toEqual([true, false]);
  });

  const circular: Record<string, unknown> = {};
  circular.self = circular;
  test.for([
    ["a key that is an object", { targetingKey: {} }],
    ["a cycle", circular],
    ["too many levels", JSON.parse(`${'{"a":'.repeat(100)}1${"}".repeat(100)}`)],
  ])("refuses a context with %s, and takes the next", async ([, context]) => {
    await use(shop().store);
    await OpenFeature.setContext({ plan: "staff" });
    await OpenFeature.setContext(context);
    expect(await client.getStringDetails("checkout.flow", "mine")).toMatchObject({
      value: "mine",
      errorCode: "INVALID_CONTEXT",
    });
    await OpenFeature.setContext({ plan: "staff" });
    expect([await client.getStringValue("checkout.flow", ""), client.providerStatus]).toEqual([
      "staff",
      "READY",
    ]);
  });

  test("gives a store without rules to every context", async () => {
    await OpenFeature.setContext({ plan: "staff" });
    await use(shop(undefined, {}).store);
    await OpenFeature.setContext({ plan: "staff", targetingKey: "user-1" });
    expect(await client.getStringDetails("checkout.flow", "")).toMatchObject({
      value: "classic",
      reason: "STATIC",
    });
  });

  test("waits for a store that is loading", async () => {
    const loading = deferred<object>();
    const events = eventsOf(sdk);
    await OpenFeature.setContext({ plan: "staff" });
    events.length = 0;
    const starting = use(shop(loading.promise).store);
    expect((await client.getStringDetails("title", "")).errorCode).toBe("PROVIDER_NOT_READY");
    loading.resolve({ $rules: [staff] });
    await starting;
    expect(await client.getStringValue("checkout.flow", "")).toBe("staff");
    expect(events).toEqual(["READY"]);
  });

  test("fails with its store, is stale while that keeps old values, and recovers", async () => {
    const { store, deploy } = shop(Promise.resolve({ promo: "perhaps" }));
    const events = eventsOf(sdk);
    await expect(use(store)).rejects.toThrow(/promo +expected/);
    expect(await client.getStringDetails("title", "mine")).toMatchObject({
      value: "mine",
      errorCode: "PROVIDER_NOT_READY",
      errorMessage: expect.stringMatching(/promo +expected/),
    });
    await deploy({ title: "Mended" });
    expect(client.providerStatus).toBe("READY");
    await deploy(new Error("down"));
    await deploy(new Error("down"));
    expect([await client.getStringValue("title", ""), client.providerStatus]).toEqual(["Mended", "STALE"]);
    await deploy({ title: "Mended" });
    expect(events).toEqual(["ERROR", "READY", "STALE", "READY"]);
  });

  test("becomes stale at once with a store that is so already", async () => {
    const { store, deploy } = shop();
    await deploy(new Error("down"));
    await use(store);
    await expect.poll(() => client.providerStatus).toBe("STALE");
    await OpenFeature.setContext({ plan: "staff" });
    await expect.poll(() => client.providerStatus).toBe("STALE");
  });

  test("reads the output of an asynchronous schema", async () => {
    await use(shop(undefined, { context: {}, schema: slowSchema().schema }).store);
    expect(await client.getStringDetails("label", "")).toMatchObject({
      value: "classic checkout",
      reason: "STATIC",
    });
    await OpenFeature.setContext({ plan: "staff" });
    expect(await client.getStringDetails("label", "")).toMatchObject({
      value: "staff checkout",
      reason: "TARGETING_MATCH",
    });
    expect((await client.getObjectDetails("opened", {})).errorCode).toBe("TYPE_MISMATCH");
  });

  test("lists the flags that a change of a value or of a rule concerns", async () => {
    const { store, deploy } = shop();
    await use(store);
    const events = eventsOf(sdk);
    async function changedBy(document: object) {
      events.length = 0;
      await deploy(document);
      return events.join().replace("CONFIGURATION_CHANGED ", "");
    }
    const wider = { ...share, percent: 50 };
    expect(await changedBy({ $rules: [{ ...staff }, { ...share }] })).toBe("");
    expect(await changedBy({ $rules: [staff, wider] })).toBe("promo");
    expect(await changedBy({ $rules: [wider, staff] })).toBe("checkout checkout.flow promo");
    expect(await changedBy({ $rules: [wider, { ...staff, off: true }] })).toBe("checkout checkout.flow");
    expect(await changedBy({ $rules: [wider] })).toBe("");
    expect(await changedBy({ $rules: [wider], "checkout.steps": 4, sizes: [1] })).toBe(
      "checkout checkout.steps sizes",
    );
    await changedBy({ extra: { inner: 1 } });
    expect(await changedBy({})).toBe("extra extra.inner");
  });

  test("tells when a rule begins and ends, whoever it is for", async () => {
    vi.useFakeTimers({ now: Date.parse("2027-01-04T07:00:00Z") });
    const period = { from: "2027-01-04T08:00:00Z", until: "2027-01-04T09:00:00Z" };
    await use(
      shop({
        $rules: [
          { ...staff, ...period },
          { ...share, ...period },
        ],
      }).store,
    );
    await OpenFeature.setContext({ plan: "staff" });
    const events = eventsOf(sdk);
    for (const flow of ["classic", "staff", "classic"]) {
      expect(await client.getStringValue("checkout.flow", "")).toBe(flow);
      await vi.advanceTimersByTimeAsync(3_600_000);
    }
    expect(events).toEqual(["READY", ...Array(2).fill("CONFIGURATION_CHANGED checkout checkout.flow promo")]);
  });

  test("is silent once closed, and leaves the store running", async () => {
    const { store, deploy } = shop();
    await use(store);
    const events = eventsOf(sdk);
    await OpenFeature.close();
    await deploy({ title: "Later" });
    await deploy(new Error("down"));
    expect([store.get("title"), events]).toEqual(["Later", ["READY"]]);
  });

  test.for([undefined, { title: "Shop" }, Promise.resolve()])("says that %o is no store", (given) => {
    expect(() => providerOf(given)).toThrow(/expected a store: that of "~config\/store"/);
  });
});
