import { sourceError } from "@signalconf/core";
import { forwardOnly } from "../forward-only.ts";
import { localCopy } from "../local-copy.ts";
import { parseRedisAddress, type RedisAddress } from "./address.ts";
import { type Client, loadDriver } from "./connection.ts";
import { createLink, type Link } from "./link.ts";
import { redisRecords } from "./redis-records.ts";
import { createStatus } from "../status.ts";
import {
  decode,
  encode,
  type Medium,
  onePage,
  type Storage,
  type StorageOptions,
  type Version,
} from "../versions.ts";

// One hash holds everything: the field `version` is the newest number, and each version is the field of its number.
// Fields with other names are side records.
const PUT = `
local after, number, text, keep = tonumber(ARGV[1]), ARGV[2], ARGV[3], tonumber(ARGV[4])
if after ~= tonumber(redis.call("HGET", KEYS[1], "version") or "0") then return 0 end
redis.call("HSET", KEYS[1], "version", number, number, text)
if redis.call("HLEN", KEYS[1]) > keep + 1 then
  local numbers = {}
  for _, field in ipairs(redis.call("HKEYS", KEYS[1])) do
    if tonumber(field) and tonumber(field) < tonumber(number) then numbers[#numbers + 1] = tonumber(field) end
  end
  table.sort(numbers)
  for index = 1, #numbers - keep + 1 do redis.call("HDEL", KEYS[1], numbers[index]) end
end
redis.call("PUBLISH", KEYS[1], number)
return 1`;

// Redis refuses HSETNX whenever it would refuse a write, though it changes no version.
const PROBE = `
redis.call("HSETNX", KEYS[1], "version", "0")
return redis.call("HGET", KEYS[1], "version")`;

function redisMedium(link: Link, { name, key }: RedisAddress, keep: number): Medium {
  const damaged = (message: string): Error => sourceError("malformed", `${name} ${key}`, message);
  const decodeField = (text: string, version: number): Version =>
    decode(
      text,
      version,
      `${name} ${key} ${version}`,
      "remove it and set the field `version` to the highest number that is left,",
    );

  async function newestNumber(): Promise<number> {
    const text = (await link.run((client) => client.hget(key, "version"))) ?? "0";
    if (/^\d{1,15}$/.test(text)) return Number(text);
    throw damaged("the field `version` is not a number: restore it from a backup");
  }

  async function readNewest(): Promise<Version[]> {
    for (let number = await newestNumber(); number > 0;) {
      const [now, text] = await link.run((client) => client.hmget(key, "version", `${number}`));
      if (typeof text === "string") return [decodeField(text, number)];
      if (Number(now) === number)
        throw damaged(
          `version ${number} is missing: restore it from a backup, or set the field \`version\` to the highest number that is there`,
        );
      // It was dropped between the two reads.
      number = await newestNumber();
    }
    return [];
  }

  async function readPage(before: number, limit: number): Promise<Version[]> {
    const fields = (await link.run((client) => client.hkeys(key)))
      .filter((field) => /^\d+$/.test(field) && Number(field) < before)
      .sort((a, b) => Number(b) - Number(a))
      .slice(0, limit);
    if (fields.length === 0) return [];
    const sizes = await link.run((client) => Promise.all(fields.map((field) => client.hstrlen(key, field))));
    const page = onePage(fields, sizes);
    const texts = await link.run((client) => client.hmget(key, ...page));
    return texts.flatMap((text, index) => (text === null ? [] : decodeField(text, Number(page[index]))));
  }

  return {
    name,
    read: (before, limit) => (before === Infinity && limit === 1 ? readNewest() : readPage(before, limit)),
    async put(next, after) {
      const text = encode(next);
      const answer = await link.run((client) => client.eval(PUT, 1, key, after, next.version, text, keep));
      if (answer === 1) link.recovered();
      return answer === 1;
    },
    probe: async () => Number(await link.probe()),
    records: redisRecords(link, key),
    close: () => Promise.resolve(link.close()),
  };
}

/** `?key=` in the URL names the hash and its channel, so that several apps can share a server. */
export async function redisStorage(url: string, options: StorageOptions): Promise<Storage> {
  const { keep, isWritable, startDegraded, onChange, log } = options;
  const address = parseRedisAddress(url, options.part);
  const { name, key } = address;
  const driver = await loadDriver(name);
  const copy = localCopy(address.identity, options);
  const copied = await copy.load();
  const mayStartDegraded = Boolean(copied ?? startDegraded);
  let isStarting = true;
  const status = createStatus(name, (entry) => {
    // A start that fails says why itself.
    if (!isStarting || mayStartDegraded || entry.fields?.state !== "unreachable") log(entry);
  });
  // An instance that takes no writes is as well off with a replica.
  const check = (client: Client): Promise<unknown> =>
    isWritable ? client.eval(PROBE, 1, key) : client.hget(key, "version");
  const link = createLink(driver, address, { status, check, onChange });

  const fault = await link.start();
  if (fault && (fault.isSetup || !mayStartDegraded)) {
    link.close();
    if (fault.isSetup) throw sourceError("usage", name, fault.cause);
    throw sourceError(
      "unreachable",
      name,
      `${fault.cause}. This machine has no copy of the overrides; --start-degraded (the option startDegraded) serves without them until Redis is back`,
    );
  }
  isStarting = false;
  if (fault)
    log({
      level: "warn",
      event: "notice",
      message: copied
        ? `Starting from this machine's copy of version ${copied.version}, until Redis is back`
        : "Starting with no overrides, until Redis is back",
    });
  const medium = redisMedium(link, address, keep);
  return forwardOnly(medium, status, options, { copy, copied, mayStartDegraded });
}
