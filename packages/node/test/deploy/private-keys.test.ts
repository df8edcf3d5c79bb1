import { matchesGlobs, secrecyOf } from "@signalconf/core";
import { expect, test } from "vitest";
import { digestTest, toDigests } from "../../src/deploy/private-digests.ts";
import { privateKeysOf, privatePathsIn, privateTest, splitPrivate } from "../../src/deploy/private-keys.ts";

const WORDS = ["db", "host", "apiToken", "token", "mySecretKey", "secret", "é🙂", "a*b"];
const paths = WORDS.flatMap((a) => [[a], ...WORDS.flatMap((b) => [[a, b], ...WORDS.map((c) => [a, b, c])])]);
const nest = (path) => path.reduceRight((inner, key) => ({ [key]: inner }), 1);

test.for([
  "db.token",
  "db",
  "*",
  "*.token",
  "**.token",
  "db.**",
  "db.**.secret",
  "**.*Token",
  "api*",
  "**.*Secret*",
  "**.m*Sec*Key",
  "*.*🙂",
  "**.to**en",
])("digests of %s match what core's glob does, and name nothing", (glob) => {
  const digests = toDigests(privateKeysOf({}, {}, [glob]));
  expect(digests.sensitive[0]).toMatch(/^([.*]|\d+:[\da-f]{16})+$/);
  const isPrivate = digestTest(digests);
  const found = paths.filter((path) => privatePathsIn(nest(path), isPrivate).length > 0);
  expect(found).toEqual(paths.filter(matchesGlobs([glob])));
  expect(found).not.toEqual([]);
});

test("server-only keys are those of core's secrecyOf, in the clear and as digests", () => {
  const defaults = { db: { host: "h", token: {} }, host: "x", secret: null };
  const server = {
    db: { host: "inner", secret: 1, token: { db: 1 } },
    apiToken: { db: 1 },
    secret: { db: 1 },
  };
  const layers = [
    { name: "public", values: defaults },
    { name: "server", values: server, secret: true },
  ];
  const expected = paths.filter(secrecyOf(layers as never, {}).isServerOnly);
  const keys = privateKeysOf(defaults, server, []);
  for (const isPrivate of [privateTest(keys), digestTest(toDigests(keys))])
    expect(paths.filter((path) => privatePathsIn(nest(path), isPrivate).length > 0)).toEqual(expected);
});

test("a key that spells a server-only one as a variable is private, unless the app has it as a public one", () => {
  const keys = privateKeysOf({ db: { host: "" }, dbUser: "" }, { db: { password: "", user: "" } }, []);
  const secret = { DB_PASSWORD: 1, VITE_DB_PASSWORD: 1, "CONFIG_db.password": 1, dbPassword: 1 };
  const open = { dbUser: 1, DB_HOST: 1, password: 1 };
  for (const isPrivate of [privateTest(keys), digestTest(toDigests(keys))])
    expect(splitPrivate({ ...secret, ...open }, isPrivate, ["VITE_"]).kept).toEqual(open);
});

test("a list or JSON text counts whole as a path, and loses only the key as a value", () => {
  const keys = privateKeysOf({ hosts: [{ url: "" }], sizes: [] }, { hosts: [{ key: "" }], sizes: [1] }, [
    "**.pin",
  ]);
  const values = { hosts: [{ url: "u", key: "k" }], sizes: [1, 2], text: '{"a":1,"pin":2}', VITE_pin: 1 };
  expect(privatePathsIn(values, privateTest(keys), ["VITE_"])).toEqual([["hosts"], ["text"], ["VITE_pin"]]);
  expect(splitPrivate(values, privateTest(keys), ["VITE_"]).kept).toEqual({
    hosts: [{ url: "u" }],
    sizes: [1, 2],
    text: '{"a":1}',
  });
});
