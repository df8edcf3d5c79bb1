import { expect, onTestFinished, test, vi } from "vitest";
import { createConfigStore, envSource } from "../../src/index.ts";

/** The config that `variables` give over `defaults`, and the warnings. */
function load(defaults, variables) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { current, error } = createConfigStore({ sources: [defaults, envSource(variables)] });
  return [error ?? current, ...warn.mock.calls.flat()];
}

const link = (host: string, inUrl = host) => ({
  CONFIG_API_SERVICE_HOST: host,
  CONFIG_API_SERVICE_PORT: "80",
  CONFIG_API_SERVICE_PORT_HTTP: "80",
  CONFIG_API_SERVICE_PORT_DNS: "53",
  CONFIG_API_PORT: `tcp://${inUrl}:80`,
  CONFIG_API_PORT_80_TCP: `tcp://${inUrl}:80`,
  CONFIG_API_PORT_80_TCP_PROTO: "tcp",
  CONFIG_API_PORT_80_TCP_PORT: "80",
  CONFIG_API_PORT_80_TCP_ADDR: host,
  CONFIG_API_PORT_53_UDP: `udp://${inUrl}:53`,
  CONFIG_API_PORT_53_UDP_PROTO: "udp",
  CONFIG_API_PORT_53_UDP_PORT: "53",
  CONFIG_API_PORT_53_UDP_ADDR: host,
});
const api = { port: 3000, serviceHost: "localhost" };

test.for([link("192.0.2.7"), link("2001:db8::7", "[2001:db8::7]")])(
  "the link to a Service at $CONFIG_API_SERVICE_HOST is no config",
  (variables) => {
    expect(load({ api }, variables)).toEqual([{ api }]);
  },
);

test("nor is what Docker adds for a linked container", () => {
  const named = { api: { ...api, name: "shop" } };
  const variables = { ...link("192.0.2.7"), CONFIG_API_NAME: "/web/config-api", CONFIG_API_ENV_TZ: "UTC" };
  expect(load(named, variables)).toEqual([named]);
  expect(load(named, { ...link("192.0.2.7"), CONFIG_API_NAME: "/a/b" })).toEqual([
    { api: { ...api, name: "/a/b" } },
  ]);
});

test("a variable that the user sets in place of a link's counts", () => {
  const variables = { ...link("192.0.2.7"), CONFIG_API_PORT: "8080", CONFIG_API_SERVICE_HOST: "api" };
  expect(load({ api }, variables)).toEqual([{ api: { port: 8080, serviceHost: "api" } }]);
});

test("an address with no link beside it is config", () => {
  const port = "tcp://192.0.2.7:80";
  expect(load({ api: { port: "" } }, { CONFIG_API_PORT: port })).toEqual([{ api: { port } }]);
});

test.for([
  ["größe", "CONFIG_GRÖSSE"],
  ["größe", "CONFIG_GRÖẞE"],
  ["größe", "CONFIG_GRÖSSE".normalize("NFD")],
  ["kısım", "CONFIG_KISIM"],
  ["μέγεθος", "CONFIG_ΜΈΓΕΘΟΣ"],
])("the key %s is set by %s", ([key, variable]) => {
  expect(load({ [key]: 1 }, { [variable]: "2" })).toEqual([{ [key]: 2 }]);
});

test.for([
  ["CONFIG_TAGS", '"a,b"', "has quotes"],
  ["CONFIG_TAGS", '"a", "b"', "has quotes"],
  ["CONFIG_TITLE", "'hunter2'", "has quotes"],
  ["CONFIG_TITLE", '"hunter2"\r', "has quotes"],
  ["CONFIG_PORT", '"80"', "has quotes"],
  ["CONFIG_FLAGS", '"{"a":1}"', "has quotes"],
  ["CONFIG_TITLE", "hunter2\r", "ends in a carriage return"],
  ["CONFIG_TITLE", "hunter2\n", "ends in a line break"],
  ["CONFIG_TITLE", "${hunter2}", "holds a reference"],
  ["CONFIG_TITLE", "$(hunter2)", "holds a reference"],
])("%s=%j is named: it %s", ([variable, text, problem]) => {
  const [, warning] = load({ tags: ["x"], title: "", port: 1, flags: {} }, { [variable]: text });
  expect(warning).toContain(`${variable} ${problem}`);
  expect(warning).not.toContain("hunter2");
});

test("what loses its quotes and line end anyway, or rightly has them, is not named", () => {
  const variables = {
    CONFIG_PORT: "80\r",
    CONFIG_TAGS: '["a"]\r',
    CONFIG_FREE: '"json"',
    CONFIG_TITLE: '"a" and "b"',
    CONFIG_PEM: "one\ntwo\n",
    OTHER: '"x"\r',
  };
  expect(load({ port: 1, tags: ["x"], free: null, title: "", pem: "" }, variables)).toEqual([
    { port: 80, tags: ["a"], free: "json", title: '"a" and "b"', pem: "one\ntwo\n" },
  ]);
});

test.for([
  ["CONFIG_FLAGS__newCart", { newCart: true }],
  ["CONFIG_flags.newCart", { newCart: true }],
  ["CONFIG_FLAGS__cart__new", { cart: { new: true } }],
  ["CONFIG_FLAGS__shop.example", { "shop.example": true }],
  ["CONFIG_FLAGS__größe", { größe: true }],
  ["CONFIG_FLAGS__constructor", { constructor: true }],
] as const)("%s adds a key to an empty object", ([variable, flags]) => {
  const [config, ...warnings] = load({ flags: {} }, { [variable]: "true" });
  expect([JSON.stringify(config), warnings]).toEqual([JSON.stringify({ flags }), []]);
});

test.for([
  ["CONFIG_FLAGS_NEW", "Did you mean CONFIG_FLAGS__NEW (the new key flags.NEW)?"],
  ["CONFIG_API__PROT", "Did you mean CONFIG_API_PORT"],
  ["CONFIG_FLAGS____proto__", "fits no config key"],
])("%s adds none", ([variable, hint]) => {
  expect(load({ flags: {}, api }, { [variable]: "1" })).toEqual([
    { flags: {}, api },
    expect.stringContaining(hint),
  ]);
});

test("a key whose default is undefined takes text, and closes the object that it is in", () => {
  const variables = { CONFIG_DB_PIN: "1234", CONFIG_DB__PNI: "1" };
  expect(load({ db: { pin: undefined } }, variables)).toEqual([
    { db: { pin: "1234" } },
    expect.stringContaining("Did you mean CONFIG_DB_PIN"),
  ]);
});
