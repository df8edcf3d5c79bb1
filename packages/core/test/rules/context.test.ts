import { expect, test } from "vitest";
import { createConfigStore, refuseSecrets, storeOf } from "../../src/internal.ts";
import { visitorSource } from "../../src/rules/visitors/visitor-source.ts";

test("an empty id gives way to the anonymous one, and an object may turn itself into an id", () => {
  const idOf = (id: unknown) =>
    visitorSource({ context: { id }, anonymousId: () => "made" }).visitor!().context.id;
  expect(["", 0, { toJSON: () => "user-1" }].map(idOf)).toEqual(["made", 0, "user-1"]);
});

test("a sensitive value is found anywhere in a context, also after it has changed, and is not quoted", async () => {
  let password = "first-secret";
  const load = () => ({ title: "Weekend sale", db: { password, user: "shop" } });
  const store = createConfigStore({ sources: [{ name: "file", load }], sensitive: ["db"], context: {} });
  await store.ready;
  const check = (context) => () => refuseSecrets(context, storeOf(store), "config-context");
  expect(check({ title: "Weekend sale", tenant: "shop" })).not.toThrow();
  expect(check({ keys: ["Bearer first-secret"] })).toThrow("keys.0 holds the sensitive value of db.password");
  password = "second-secret";
  await store.refresh();
  expect(check({ key: password })).toThrow(/^(?!.*second-secret).*key holds/s);
});
