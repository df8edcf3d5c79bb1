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
