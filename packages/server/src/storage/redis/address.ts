import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import { type ConfigError, sourceError } from "@signalconf/core";

interface Login {
  username?: string;
  password?: string;
}

/** What a storage URL says. */
export interface RedisAddress {
  kind: "single" | "sentinel" | "cluster";
  /** The URL without its login and query, fit for a log. */
  name: string;
  /** The hash, and its channel. */
  key: string;
  /** Differs between any two hashes, and stays when a password changes. */
  identity: string;
  /** For a single server: the URL for ioredis, which takes its own options from the query. */
  href: string;
  hosts: { host: string; port: number }[];
  /** The name under which the sentinels know the primary. */
  primary?: string;
  db: number;
  login: Login;
  sentinelLogin: Login;
  tls?: ConnectionOptions;
}

const FORMS = {
  single: { example: "redis://host:6379/0", path: /^\/?(?<db>\d*)\/?$/, port: 6379, parameters: undefined },
  sentinel: {
    example: "redis+sentinel://host1:26379,host2:26379/mymaster/0",
    path: /^\/(?<primary>[\w.-]+)(\/(?<db>\d*))?$/,
    port: 26379,
    parameters: ["key", "ca", "servername", "sentinelUsername", "sentinelPassword"],
  },
  cluster: {
    example: "redis+cluster://host1:6379,host2:6379",
    path: /^\/?0?$/,
    port: 6379,
    parameters: ["key", "ca", "servername"],
  },
};

const PARTS = /^(?<scheme>[^:]+):\/\/(?<login>[^/?#]*@)?(?<hosts>[^/?#]*)(?<rest>.*)$/s;

/** No part of a URL that does not parse is repeated, since any may be a piece of the password. */
const refusal = (message: string): ConfigError => sourceError("usage", "the storage", message);

function tlsOptions(query: URLSearchParams, hosts: string[]): ConnectionOptions {
  // Node sends no SNI unless it is told to. Among several hosts, each is checked against its own address.
  const only = new Set(hosts).size === 1 && !isIP(hosts[0]!) ? hosts[0] : undefined;
  const file = query.get("ca");
  try {
    return {
      servername: query.get("servername") ?? only,
      ca: file === null ? undefined : readFileSync(file),
    };
  } catch (error) {
    throw refusal(`expected ?ca= to name a PEM file (${(error as Error).message})`);
  }
}

/** `address` has passed `isRedisUrl`. */
export function parseRedisAddress(address: string, part?: string): RedisAddress {
  const { scheme = "", login = "", hosts: list = "", rest = "" } = PARTS.exec(address)?.groups ?? {};
  const [protocol, suffix] = scheme.toLowerCase().split("+");
  const kind = suffix === "sentinel" || suffix === "cluster" ? suffix : "single";
  const form = FORMS[kind];
  const malformed = refusal(
    `expected a URL such as ${form.example}, with any special character of a password percent-encoded`,
  );
  const texts = list.split(",").map((host) => `${protocol}://${login}${host}${rest}`);
  if (!texts.every((text) => URL.canParse(text)) || (kind === "single" && texts.length > 1)) throw malformed;
  const urls = texts.map((text) => new URL(text));
  const url = urls[0]!;
  const query = url.searchParams;
  const path = form.path.exec(url.pathname);
  const db = path?.groups?.db || (query.get("db") ?? "0");
  if (!path || !/^\d+$/.test(db) || url.hash) throw malformed;
  if (kind !== "single" && urls.some(({ hostname }) => !hostname)) throw malformed;
  if (form.parameters && [...query.keys()].some((name) => !form.parameters.includes(name)))
    throw refusal(`expected no other parameters in the URL than ${form.parameters.join(", ")}`);
  if (protocol !== "rediss" && (query.has("ca") || query.has("servername")))
    throw refusal("?ca= and ?servername= are for TLS: begin the URL with rediss");

  function decoded(text: string): string | undefined {
    try {
      return decodeURIComponent(text) || undefined;
    } catch {
      throw malformed;
    }
  }
  const hosts = urls.map(({ hostname, port }) => ({
    host: hostname.replace(/^\[|\]$/g, ""),
    port: Number(port || form.port),
  }));
  const names = hosts.map(({ host }) => host);
  const tls = protocol === "rediss" ? tlsOptions(query, names) : undefined;
  const key = (query.get("key") ?? "signalconf") + (part ? `:${part}` : "");
  const name = `${scheme.toLowerCase()}://${urls.map(({ host }) => host).join(",")}${url.pathname}`;
  for (const own of ["key", "ca", "servername"]) query.delete(own);
  return {
    kind,
    name,
    key,
    identity: JSON.stringify([name, db, key, ...["keyPrefix", "path"].map((option) => query.get(option))]),
    href: url.href,
    hosts,
    primary: path.groups?.primary,
    db: Number(db),
    login: { username: decoded(url.username), password: decoded(url.password) },
    sentinelLogin: {
      username: query.get("sentinelUsername") ?? undefined,
      password: query.get("sentinelPassword") ?? undefined,
    },
    tls,
  };
}
