import type { Fault } from "../status.ts";

export interface RedisFault extends Fault {
  /** Waiting does not help: the URL or the server's set-up is wrong. */
  isSetup?: boolean;
}

const setup = { state: "unreachable", isSetup: true } as const;
const refusesWrites = { state: "read-only" } as const;

/** Redis tells its errors apart only by their text. */
const KINDS: [pattern: RegExp, kind: Omit<RedisFault, "cause">, advice: string][] = [
  [/WRONGPASS|NOAUTH|invalid password/, setup, "correct the user and password in the storage URL"],
  [/NOPERM|user executing the script/, setup, "allow this user the hash, its channel and EVAL"],
  [/DB index|SELECT is not allowed/, setup, "name a database that the server has in the storage URL"],
  [/WRONGTYPE/, setup, "the key holds other data, so choose another with ?key= in the storage URL"],
  [/^MOVED/, setup, "this is a cluster, so begin the storage URL with redis+cluster://"],
  [/cluster support disabled/, setup, "this is no cluster, so begin the storage URL with redis://"],
  [/No such master/, setup, "correct the primary's name in the storage URL"],
  [/certificate/i, setup, "check the host name and the certificate, or name its authority with ?ca="],
  [/READONLY/, refusesWrites, "this is a replica, so the address must lead to the primary"],
  [/\bOOM\b/, refusesWrites, "raise its maxmemory, or free some memory"],
  [/MISCONF/, refusesWrites, "it cannot save to its disk, so see its log"],
  [/NOREPLICAS/, refusesWrites, "bring its replicas back"],
];

/** ioredis keeps a command's arguments on its errors, the password among them, so only the text is taken. */
export function faultOf(error: unknown): RedisFault {
  const { message, code, name } = error as NodeJS.ErrnoException;
  const text = (message || code || name).replace(/,? with args beginning with.*| script: \w+, on @.*/s, "");
  const [, kind, advice] = KINDS.find(([pattern]) => pattern.test(text)) ?? [];
  return {
    state: "unreachable",
    ...kind,
    cause: `cannot use Redis (${text}): ${advice ?? "check that it runs"}`,
  };
}
