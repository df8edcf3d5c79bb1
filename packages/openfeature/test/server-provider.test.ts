import * as sdk from "@openfeature/server-sdk";
import { bucketOf } from "@signalconf/core";
import { beforeEach, expect, test, vi } from "vitest";
import { serverProvider } from "../src/index.ts";
import { reset, shop, slowSchema, staff } from "./shop.ts";

const client = sdk.OpenFeature.getClient();
const use = (store) => sdk.OpenFeature.setProviderAndWait(serverProvider(store));
beforeEach(() => reset(sdk));

test("calls that overlap each get their own values, from one run of the schema for each set of rules", async () => {
  const { schema, counted } = slowSchema();
  const { store } = shop(undefined, { context: {}, schema });
  await use(store);
  counted.runs = 0;
  const contexts = Array.from({ length: 400 }, (_, n) => ({
    targetingKey: `user-${n}`,
    plan: n % 3 ? "free" : "staff",
  }));
  const read = (context) =>
    Promise.all([
      client.getStringValue("checkout.flow", "", context),
      client.getBooleanValue("promo", false, context),
    ]);
  const expected = contexts.map(({ targetingKey, plan }) => [
    plan === "staff" ? "staff" : "classic",
    bucketOf("new-checkout", targetingKey) < 2500,
  ]);
  expect(await Promise.all(contexts.map(read))).toEqual(expected);
  expect(await Promise.all(contexts.map(read))).toEqual(expected);
  expect(counted.runs).toBe(3);
  expect([store.get("checkout.flow"), store.get("promo")]).toEqual(["classic", false]);
});

test("the store's own context is no part of a call's", async () => {
  await use(shop(undefined, { context: { id: "user-1", plan: "staff" } }).store);
  expect(await client.getStringValue("checkout.flow", "")).toBe("classic");
  expect(await client.getBooleanValue("promo", true, { plan: "staff" })).toBe(false);
});

test("a kept result outlives neither a change nor its rule's time", async () => {
  vi.useFakeTimers({ now: Date.parse("2027-01-04T07:00:00Z"), toFake: ["Date"] });
  const { store, deploy } = shop({ $rules: [staff] });
  await use(store);
  const flow = () => client.getStringValue("checkout.flow", "", { plan: "staff" });
  expect(await flow()).toBe("staff");
  await deploy({
    $rules: [{ ...staff, until: "2027-01-04T08:00:00Z", values: { "checkout.flow": "newer" } }],
  });
  expect(await flow()).toBe("newer");
  vi.setSystemTime(Date.parse("2027-01-04T08:00:00Z"));
  expect(await flow()).toBe("classic");
});

test("a date in a context is compared as ISO text", async () => {
  await use(shop({ $rules: [{ ...staff, when: { joined: { $lt: "2026" } } }] }).store);
  const flow = (joined: string) => client.getStringValue("checkout.flow", "", { joined: new Date(joined) });
  expect([await flow("2025-06-01"), await flow("2026-06-01")]).toEqual(["staff", "classic"]);
});
