import { BlockList, isIP } from "node:net";
import { ConfigError } from "@signalconf/core";

/** The client of a request that came from the address `peer`. */
export type ClientAddress = (request: Request, peer: string | undefined) => string | undefined;

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

/** Some proxies add a port, and a socket that listens on `::` gives IPv4 addresses in IPv6's form. */
const bare = (address: string): string =>
  address
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2")
    .replace(/^::ffff:(?=[\d.]+$)/i, "");

function toList(ranges: readonly string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [, address = "", prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
    const bits = familyOf(address) === "ipv6" ? 128 : 32;
    if (!isIP(address) || Number(prefix ?? bits) > bits) {
      const message = `expected a proxy's address or a range such as 10.0.0.0/8, got ${range}`;
      throw new ConfigError("usage", [{ path: "trustProxy", message, source: "the service's options" }]);
    }
    list.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return list;
}

/** Gives a function that tells whether an address is one of `proxies`. */
export function proxyTest(proxies: readonly string[]): (address: string) => boolean {
  const trusted = toList(proxies);
  return (address) => trusted.check(bare(address), familyOf(bare(address)));
}

/** Believes `X-Forwarded-For` only from `proxies`. Throws if one of them is neither an address nor a CIDR range. */
export function clientAddresses(proxies: readonly string[]): ClientAddress {
  const isProxy = proxyTest(proxies);
  return (request, peer) => {
    if (!peer) return undefined;
    let client = bare(peer);
    // Each proxy appends the address that it saw, so whatever stands left of a stranger's is that stranger's claim.
    const hops = request.headers.get("x-forwarded-for")?.split(",") ?? [];
    for (const hop of hops.reverse()) {
      if (!isProxy(client) || !isIP(bare(hop))) break;
      client = bare(hop);
    }
    return client;
  };
}
