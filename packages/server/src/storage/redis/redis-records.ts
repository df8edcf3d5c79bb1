import { namesAfter, type SideRecords } from "../side-records.ts";
import type { Client } from "./connection.ts";
import { faultOf } from "./faults.ts";
import type { Link } from "./link.ts";

/** Fields such as `build:ID` in the hash of the versions, which is the one key that a user may have been allowed. */
export function redisRecords(link: Link, key: string): SideRecords {
  /** The link would take a refused command for a fault of the whole storage, so the refusal passes it as a value. */
  async function run<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const [outcome] = await link.run((client) => Promise.allSettled([work(client)]));
    if (outcome.status === "rejected") throw new Error(faultOf(outcome.reason).cause);
    return outcome.value;
  }

  return {
    isShared: true,
    now: () =>
      run((client) => client.time()).then(
        ([seconds, micros]) => Number(seconds) * 1000 + Math.floor(Number(micros) / 1000),
        // A user may not be allowed TIME.
        () => Date.now(),
      ),
    names: async (kind) => namesAfter(`${kind}:`, await run((client) => client.hkeys(key))),
    read: async (kind, name) => (await run((client) => client.hget(key, `${kind}:${name}`))) ?? undefined,
    write: (kind, name, text) => run((client) => client.hset(key, `${kind}:${name}`, text)),
    remove: (kind, name) => run((client) => client.hdel(key, `${kind}:${name}`)),
  };
}
